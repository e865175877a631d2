// The thresholds of the faster copies, and the layout of a survey.

/** With fewer keys, a site is better off with its own spread than with counting them. */
export const WIDE = 32
/** From this many keys, a parsed object is a hash table, which no spread clones in one go. */
export const DICTIONARY = 128
/** Past this many keys an object is always a hash table. */
export const TABLE = 1020
/** How many copied keys earn a layout its spread. A growing table passes through its layouts too quickly. */
export const REGULAR = 4000

// A survey is what a site has learnt, in one small integer because the site reads and writes it at every call.
/** How many containers of one site are looked at. */
export const LEVELS = 10
/** A bit for each of those that `copyWide` is to copy. */
export const ALL_LEVELS = 0x3ff
/** A trace of the widths that were seen. */
export const TRACE = 0x3fc00
/** The remaining bits count down the writes until the next look. */
export const ONE_WRITE = 0x40000
/** 1,009 writes and nothing else: the survey of a site that has looked twice, and has never seen a wide object. */
export const ALL_NARROW = 0xfc40000
