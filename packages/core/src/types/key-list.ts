// The steps of a list of keys, which may end in a spread.
import type { Box } from './logic.js'

/** @example PathSteps<['a', 0, ...string[]]> // ['a', 0, ['unknown', 'one']] */
export type PathSteps<Keys extends unknown[]> = number extends Keys['length']
  ? LeadingKeys<Keys>
  : Box<Keys> extends Box<[...unknown[], unknown] | []>
    ? Keys
    : [['unknown', 'one']]

type LeadingKeys<Keys, Done extends unknown[] = []> = Keys extends readonly [infer Key, ...infer Rest]
  ? LeadingKeys<Rest, [...Done, Key]>
  : [...Done, ['unknown', 'one']]

export type IndifferentSteps<Keys extends readonly unknown[]> = number extends Keys['length']
  ? [['unknown', 'one']]
  : { -readonly [I in keyof Keys]: ['indifferent', Keys[I]] } extends infer Steps extends unknown[]
    ? Steps
    : never
