import type * as internal from '../internal-entry.js'
import type { Local } from './locals.js'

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
  /** A new variable that lasts as long as the generated functions, and starts out `undefined`. */
  variable(hint: string): string
  /** The name under which the host declares one of those functions. */
  local(name: Local): string
  /** `undefined` for a value that can be written as a literal. */
  operand(value: unknown): Operand | undefined
}
