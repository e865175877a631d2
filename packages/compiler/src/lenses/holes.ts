// A hole is a value of a lens that is known only at run time. The compiler builds the lens with a stand-in
// there, which the generator turns into a variable.
import type { ts } from 'ts-morph'
import type { Helper } from '../../../codegen/src/door.js'
import { type Chain, isObject } from '../../../core/src/door.js'
import type { Role } from './constructors.js'

/** The helper that checks and normalises a value as its step would, and the helper's further arguments. */
export type Check = readonly [helper: Helper, ...args: (string | number)[]]

/** The properties that lead from a lens to one of its values. */
export type Address = readonly (string | number)[]

export interface Hole {
  standIn: unknown
  readonly role: Role
  readonly check: Check | undefined
  /** The expression that gives the value, or with an `address`, a built lens that holds it. */
  node: ts.Expression
  address?: Address
  /** For a key in a carrier: how many steps are in the list that holds its own. */
  siblings?: number
  /** The call of the step that takes the value. */
  readonly step: ts.Node
  /** Whether this is the only argument of `path`, and could turn out to be a selector. */
  readonly maybeSelector?: boolean
}

/** Integers have no identity, so those above this one are kept for stand-ins. */
const LAST_LITERAL = Number.MAX_SAFE_INTEGER - 2 ** 20

/** Whether a literal could be mistaken for a stand-in, and so has to be a hole itself. */
export function looksLikeStandIn(value: unknown): boolean {
  if (typeof value === 'string') return value.startsWith('\0hole ')
  return Number.isSafeInteger(value) && (value as number) > LAST_LITERAL
}

/** A value that passes the step's own checks, and equals no other in the lens. */
export function standInFor(role: Role, serial: number): unknown {
  const callback = (): void => {}
  if (role === 'integer' || role === 'bound') return LAST_LITERAL + 1 + serial
  if (role === 'label') return `\0hole ${serial}`
  if (role === 'function') return callback
  if (role === 'schema') return { '~standard': { validate: callback } }
  if (role === 'definition') return { name: '', get: callback, set: callback }
  return Symbol('hole')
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

/** Where each of `standIns` lies in `lens`. One built at run time from the same source has the same shape. */
export function addressesIn(lens: Chain, standIns: ReadonlySet<unknown>): Map<unknown, Address> {
  const addresses = new Map<unknown, Address>()
  const seen = new Set<unknown>()
  const search = (value: unknown, address: Address): void => {
    if (seen.has(value)) return
    seen.add(value)
    if (standIns.has(value)) addresses.set(value, address)
    else if (Array.isArray(value)) value.forEach((item, i) => search(item, [...address, i]))
    else if (isObject(value)) {
      // A pick lists its lenses twice, and `branches` is the list that all steps have.
      const isPick = value.kind === 'pick' && address.at(-2) === 'steps'
      for (const key of isPick ? ['branches'] : Object.keys(value)) search(value[key], [...address, key])
    }
  }
  search(lens.steps, ['steps'])
  return addresses
}
