// What a write may do, as flags. The interpreter passes them along; the generator reads them at build time.

export type Mode = number

/** Write only to foci that exist. */
export const EXISTING = 0
/** Add the last key to a parent that exists. */
export const ADD = 1
/** Create missing parents too. */
export const FORCE = 2
/** Visit keys that hold `undefined`, in order to delete them. */
export const PURGE = 4
/** The update may answer `GONE`. */
export const MAY_REMOVE = 8
/** Note removals instead of making them, so that later branches still see the input's indices. */
export const DEFER = 16
/** After `descendants`, until a guard passes: create nothing. */
export const SEARCH = 32
/** Inside a JSONPath query: create nothing. */
export const QUERY = 64
/** Assign nothing to a focus that keeps its value, so that an inherited one stays inherited. */
export const SPARE = 128

/** What the write does at an absent key: `EXISTING`, `ADD` or `FORCE`. */
export function creation(mode: Mode): Mode {
  return mode & (SEARCH | QUERY) ? EXISTING : mode & (ADD | FORCE)
}
