// One call of a verb, as every form of generated code sees it.
import {
  type Chain,
  isWriteVerb,
  type Parameter,
  takesItems,
  type Verb,
  VERBS,
  type WriteVerb,
} from '../../../core/src/door.js'
import type { Given } from '../2-walk/place.js'
import type { Helper, Host } from '../4-source/host.js'
import { KeyCode } from '../4-source/key.js'
import { literal, type Spelling } from '../4-source/source.js'
import type { Writer } from '../4-source/writer.js'
import { NEW_FOCI } from './new-focus.js'

export interface VerbCall<V extends Verb = Verb> {
  readonly verb: V
  readonly lens: Chain
  readonly host: Host
  /** The variables that hold the verb's arguments after the lens. `get` may have none. */
  readonly args: readonly string[]
  /** The keys of `fields`, if that is an object literal which nothing else can have changed. */
  readonly fieldNames?: readonly Spelling[] | undefined
}

export function givenTo({ verb, args }: VerbCall): Given {
  return Object.fromEntries(args.map((variable, i) => [VERBS[verb].parameters[i], variable]))
}

/** Assignment could meet something inherited under a built-in name, so those keys are left to core. */
export function fieldKeysOf({ fieldNames, host }: VerbCall): KeyCode[] | undefined {
  if (!fieldNames?.length || fieldNames.some(({ key }) => key in Object.prototype)) return undefined
  return fieldNames.map(({ key, isBare }) => new KeyCode(key, undefined, host, isBare))
}

export interface ArgumentCheck {
  /** The helper that gives the argument back or throws, and what it takes after the argument. */
  readonly call: readonly [helper: Helper, ...args: string[]]
  /** The condition under which it throws. */
  isWrong(variable: string): string
}

export function checkOf(verb: Verb, parameter: Parameter): ArgumentCheck | undefined {
  if (parameter === 'update')
    return { call: ['checkFunction', verb, 'the update'], isWrong: value => `typeof ${value} !== 'function'` }
  if (parameter === 'fields')
    return { call: ['checkFields'], isWrong: value => `typeof ${value} !== 'object' || ${value} === null` }
  return undefined
}

/** Whether the call can be seen to do nothing: it is data-last, and has none of the items that its verb adds. */
export function hasNoItems({ verb, args }: VerbCall): boolean {
  return takesItems(verb) && args.length === 0
}

/** What a verb does before it looks at the data. `unchanged` is the statement for when there is nothing to do. */
export function emitOpening(call: VerbCall, out: Writer, unchanged: string): void {
  const { verb, host, args } = call
  if (!isWriteVerb(verb)) return
  args.forEach((variable, i) => {
    const check = checkOf(verb, VERBS[verb].parameters[i]!)
    if (!check) return
    const [helper, ...details] = check.call
    out.line(
      `if (${check.isWrong(variable)}) ${host.helper(helper)}(${[variable, ...details.map(literal)].join(', ')})`,
    )
  })
  emitIdle({ ...call, verb }, out, unchanged)
}

export function emitIdle(call: VerbCall<WriteVerb>, out: Writer, unchanged: string): void {
  const isIdle = NEW_FOCI[call.verb].isIdle?.(givenTo(call))
  if (isIdle) out.line(`if (${isIdle}) ${unchanged}`)
}
