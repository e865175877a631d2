// The most common sites, whose lens is nothing but `path` keys. An application has hundreds, so they are kept small.
import { type Chain, type Verb, VERBS } from '../../../core/src/door.js'
import type { Helper, Host } from '../4-source/host.js'
import { KeyCode } from '../4-source/key.js'
import { leadingKeys, stepsAfter } from './leading-keys.js'
import { mayBeIndex, notObjectOn, PlainPath } from './plain-path.js'
import type { Writer } from '../4-source/writer.js'

export interface PathCall {
  readonly verb: Verb
  readonly lens: Chain
  readonly host: Host
  /** The variables that hold the verb's arguments after the lens. */
  readonly args: readonly string[]
}

/** The keys, if there are some and the lens holds nothing else. */
function plainKeys({ lens, host }: PathCall): KeyCode[] | undefined {
  const keys = leadingKeys(lens.steps, host)
  return keys.length > 0 && stepsAfter(lens.steps, keys.length).length === 0 ? keys : undefined
}

export function isPathRead(call: PathCall): boolean {
  return call.verb === 'get' && plainKeys(call)?.every(key => key.isKnown) === true
}

export function emitPathRead(call: PathCall, data: string, out: Writer): void {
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

export function isPathWrite(call: PathCall): boolean {
  return VERBS[call.verb].writes !== undefined && plainKeys(call) !== undefined
}

/** The call that does the whole write by the general rules. */
export function generalPathWrite(call: PathCall, data: string): string {
  const { verb, lens, host, args } = call
  const { writes, forces } = VERBS[verb]
  const isNamed = writes !== 'removes' && !forces && !plainKeys(call)!.some(mayBeIndex)
  const steps = lens.steps.map(
    step => `[${step.keys!.map(key => new KeyCode(key, step, host).code).join(', ')}]`,
  )
  return `${host.helper(`${verb}${isNamed ? 'Named' : 'Path'}` as Helper)}(${[data, ...args, ...steps].join(', ')})`
}

/** Gives the variable that holds the new value at the last key. If there is none, the data is returned. */
function emitNewChild({ verb, host, args }: PathCall, path: PlainPath, last: KeyCode, out: Writer): string {
  const { child, containers } = path
  const [data, parent] = [containers[0]!, containers.at(-1)!]
  const [given, initial] = args as [string, string?]
  const [isAbsent, Object] = [`${child} === ${host.global('undefined')}`, host.global('Object')]
  if (VERBS[verb].writes === 'replaces') {
    out.line(`if (${Object}.is(${given}, ${child})) return ${data}`)
    return given
  }
  if (!initial) out.line(`if (${isAbsent}) return ${data}`)
  const next = out.const('updated', `${given}(${initial ? `${isAbsent} ? ${initial} : ` : ''}${child})`)
  const isHeld = initial
    ? ` && (!(${isAbsent}) || (${parent} && ${host.helper('holds')}(${parent}, ${last.code})))`
    : ''
  out.line(`if (${Object}.is(${next}, ${child})${isHeld}) return ${data}`)
  return next
}

export function emitPathWrite(call: PathCall, data: string, out: Writer): void {
  const { verb, host, args } = call
  const { writes, forces } = VERBS[verb]
  const keys = plainKeys(call)!
  const emit = (leave: string): void => {
    const replacement = writes === 'replaces' ? args[0] : undefined
    const path = new PlainPath(out, host, data, keys, {
      miss: forces ? undefined : `return ${data}`,
      leave,
      replacement,
    })
    if (writes === 'removes') path.drop(`return ${data}`)
    else path.store(emitNewChild(call, path, keys.at(-1)!, out))
    out.line(`return ${data}`)
  }
  const general = `return ${generalPathWrite(call, data)}`
  // Where there are several ways out, they share the one call.
  if (!forces && keys.every(key => key.isKnown)) return emit(general)
  out.escapable('plain', emit)
  out.line(general)
}
