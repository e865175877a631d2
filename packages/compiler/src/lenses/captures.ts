// A capture is a value of a lens that is known only at run time. The compiler builds the lens with a stand-in
// there, which the generator turns into a variable.
import type { Helper, Spelling } from '../../../codegen/src/door.js'
import type { ts } from '../syntax/typescript.js'
import type { Role } from './constructors.js'

/** The helper that checks and snapshots a value as its step would, and the helper's further arguments. */
export type Check = readonly [helper: Helper, ...args: (string | number)[]]

/**
 * When something happens, as a position in the source at the site and then in the body of each lens function
 * that is entered there.
 */
export type Moment = readonly number[]

export interface Capture {
  standIn: unknown
  readonly role: Role
  /** The expression that gives the value, or the carrier that holds it. */
  node: ts.Expression
  /** `undefined` for a value that needs none, or that a carrier has checked. */
  check: Check | undefined
  /** Where the uncompiled step's call would end, and so would check the value. */
  readonly moment: Moment
  /** For a part of a pattern: the keys that lead to it. */
  readonly inPattern: readonly Spelling[]
  /** Whether this is the only argument of `path`, and could turn out to be a selector. */
  readonly maybeSelector: boolean
  /** The indices into the carrier's `captures`, and the length of that list. */
  carried?: { readonly step: number; readonly argument: number; readonly steps: number }
}

export function compareMoments(a: Moment, b: Moment): number {
  const differing = a.findIndex((position, i) => position !== b[i])
  return differing < 0 ? a.length - b.length : a[differing]! - (b[differing] ?? -1)
}

/** Integers have no identity, so those above this one are kept for stand-ins. */
const LAST_LITERAL = Number.MAX_SAFE_INTEGER - 2 ** 20

/** Whether a literal could be mistaken for a stand-in, and so has to be a capture itself. */
export function looksLikeStandIn(value: unknown): boolean {
  if (typeof value === 'string') return value.startsWith('\0capture ')
  return Number.isSafeInteger(value) && (value as number) > LAST_LITERAL
}

/** A value that passes the step's own checks, and equals no other in the lens. */
export function standInFor(role: Role, serial: number): unknown {
  const callback = (): void => {}
  if (role === 'integer' || role === 'bound') return LAST_LITERAL + 1 + serial
  if (role === 'label') return `\0capture ${serial}`
  if (role === 'function') return callback
  if (role === 'schema') return { '~standard': { validate: callback } }
  if (role === 'definition') return { name: '', get: callback, set: callback }
  return Symbol('capture')
}

export function checkFor(
  role: Role,
  caller: string,
  name: string | undefined,
  position: number,
): Check | undefined {
  const checks: Partial<Record<Role, Check>> = {
    key: ['checkKey', caller, position],
    integer: ['checkInteger', caller, name!],
    bound: ['checkBound', name!],
    function: ['checkFunction', caller, name!],
    schema: ['checkSchema'],
    definition: ['checkDefinition'],
    label: ['checkLabel'],
    pattern: ['copyPattern'],
  }
  return checks[role]
}
