import type * as internal from './internal.js'

export type Helper = keyof typeof internal
export type Global = 'Object' | 'Array' | 'Map' | 'undefined'

/** A value of the lens that is known only at run time. */
export interface Operand {
  readonly code: string
  /** For a pattern of unknown shape: the code for it as `toMatcher` prepared it. */
  readonly matcher?: string
}

/** Where the generated code will live: in a user's module, or in `new Function`. */
export interface Host {
  /** The local name of an export of `lensmith/internal`. It holds a `_`, which no local name does. */
  helper(name: Helper): string
  global(name: Global): string
  /** The name of the function that tells whether a spread in the generated code copies an object faithfully. */
  canSpread(): string
  /** `undefined` for a value that can be written as a literal. */
  operand(value: unknown): Operand | undefined
}
