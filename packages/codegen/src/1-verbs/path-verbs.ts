// The most common sites, whose lens is nothing but `path` keys. An application has hundreds, so they are kept small.
import { creation, FORCE, isWriteVerb, PURGE, type WriteVerb, writeOf } from '../../../core/src/door.js'
import { type Drafts, NO_DRAFTS } from '../2-walk/drafts.js'
import { isSame } from '../2-walk/written.js'
import { KeyCode } from '../4-source/key.js'
import { stringLiteral } from '../4-source/source.js'
import type { Writer } from '../4-source/writer.js'
import { fieldKeysOf, givenTo, type VerbCall } from './call.js'
import { leadingKeys, stepsAfter } from './leading-keys.js'
import { NEW_FOCI } from './new-focus.js'
import { mayBeIndex, notObjectOn, PlainPath } from './plain-path.js'

/** The keys, if there are some and the lens holds nothing else. */
function plainKeys({ lens, host }: VerbCall): KeyCode[] | undefined {
  const keys = leadingKeys(lens.steps, host)
  return keys.length > 0 && stepsAfter(lens.steps, keys.length).length === 0 ? keys : undefined
}

export function isPathRead(call: VerbCall): boolean {
  return call.verb === 'get' && plainKeys(call)?.every(key => key.isKnown) === true
}

export function emitPathRead(call: VerbCall, data: string, out: Writer): void {
  const {
    host,
    args: [fallback],
  } = call
  const keys = plainKeys(call)!
  const undefinedCode = host.global('undefined')
  keys.reduce((parent, key, depth) => {
    out.line(`if (${notObjectOn(keys, parent, host)}) return ${fallback ?? undefinedCode}`)
    if (depth < keys.length - 1) return out.const(key.hint, key.of(parent))
    const focus = `${host.local('unlessInherited')}(${key.of(parent)}, ${parent}, ${key.code})`
    const found = fallback && out.const(key.hint, focus)
    out.line(`return ${found ? `${found} === ${undefinedCode} ? ${fallback} : ${found}` : focus}`)
    return focus
  }, data)
}

export function isPathWrite(call: VerbCall): call is VerbCall<WriteVerb> {
  return isWriteVerb(call.verb) && plainKeys(call) !== undefined
}

/** The code for the keys of each step. */
function stepsCode({ lens, host }: VerbCall): string[] {
  return lens.steps.map(step => `[${step.keys!.map(key => new KeyCode(key, step, host).code).join(', ')}]`)
}

/** The call that does the whole write by the general rules. */
export function generalPathWrite(call: VerbCall<WriteVerb>, data: string): string {
  const { verb, host, args } = call
  const [alongKeys, alongNames] = NEW_FOCI[verb].along
  const helper = alongNames && !plainKeys(call)!.some(mayBeIndex) ? alongNames : alongKeys
  return `${host.helper(helper)}(${[data, ...args, ...stepsCode(call)].join(', ')})`
}

/** Gives the variable that holds the new value at the last key. `unchanged` is the statement for when there is none. */
export function emitNewChild(
  call: VerbCall<WriteVerb>,
  { child, containers }: PlainPath,
  out: Writer,
  unchanged: string,
  drafts: Drafts = NO_DRAFTS,
): string {
  const { verb, host } = call
  const [keys, given] = [plainKeys(call)!, givenTo(call)]
  const isAbsent = `${child} === ${host.global('undefined')}`
  const adds = creation(writeOf(verb).mode) !== 0
  if (!adds) out.line(`if (${isAbsent}) ${unchanged}`)
  const next = NEW_FOCI[verb].emit({
    out,
    host,
    given,
    fieldKeys: fieldKeysOf(call),
    value: child,
    absent: adds ? isAbsent : undefined,
    drafts,
    text: () =>
      keys.every(key => key.isKnown)
        ? stringLiteral(String(call.lens))
        : `${host.helper('showPaths')}([${stepsCode(call).join(', ')}])`,
    keys: () => `[${keys.map(key => key.code).join(', ')}]`,
  })
  // Storing `undefined` is a change only if the key was not there.
  const mayStoreNothing = adds && !next.isContainer && given.replacement === undefined
  const parent = containers.at(-1)!
  const isHeld = mayStoreNothing
    ? ` && (!(${isAbsent}) || (${parent} && ${host.helper('holds')}(${parent}, ${keys.at(-1)!.code})))`
    : ''
  out.line(`if (${isSame(next, child, host)}${isHeld}) ${unchanged}`)
  return next.code
}

export function emitPathWrite(call: VerbCall<WriteVerb>, data: string, out: Writer): void {
  const { mode } = writeOf(call.verb)
  const forces = (mode & FORCE) !== 0
  const keys = plainKeys(call)!
  const done = `return ${data}`
  const emit = (leave: string): void => {
    const { replacement } = givenTo(call)
    const path = new PlainPath(out, call.host, data, keys, {
      miss: forces ? undefined : done,
      leave,
      replacement,
    })
    if (mode & PURGE) path.drop(done)
    else path.store(emitNewChild(call, path, out, done))
    out.line(done)
  }
  const general = `return ${generalPathWrite(call, data)}`
  // Where there are several ways out, they share the one call.
  if (!forces && keys.every(key => key.isKnown)) return emit(general)
  out.escapable('plain', emit)
  out.line(general)
}
