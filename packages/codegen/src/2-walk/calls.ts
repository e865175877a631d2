// Shared functions: where branches rejoin, and where a lens recurses. They are hoisted beside the entry
// function and take all they need as arguments, so a call allocates no closure.
import type { Mode } from '../../../core/src/door.js'
import { depthAt, type Goal, type Place, type Scope, type Written } from './place.js'
import { NO_DRAFTS } from './drafts.js'
import type { Program } from './program.js'
import { remember, type Rest } from './rest.js'
import { codeOf, mayBeGone } from './written.js'

/** One way to enter a rest. Calls with the same signature share a function. */
export interface Signature {
  readonly key: string
  readonly verb: string
  readonly roles: readonly (keyof Scope)[]
  readonly mayBeAbsent: boolean
  /** What the function returns on a miss. */
  readonly miss: string
  emitBody(rest: Rest, place: Place): void
}

/** The signatures with which the rest after a `self` is called. */
const dynamicSignatures = new WeakMap<Program, Map<string, Signature>>()

export function signaturesOfDynamic(program: Program): Map<string, Signature> {
  if (!dynamicSignatures.has(program)) dynamicSignatures.set(program, new Map())
  return dynamicSignatures.get(program)!
}

function signatureAt(
  place: Place,
  verb: string,
  variant: string,
  miss: string,
  emitBody: Signature['emitBody'],
): Signature {
  const roles = (Object.keys(place.scope) as (keyof Scope)[])
    .filter(role => place.scope[role] !== undefined)
    .sort()
  const mayBeAbsent = place.absent !== undefined
  return {
    key: [verb + variant, ...(mayBeAbsent ? ['absent'] : []), ...roles].join(' '),
    verb,
    roles,
    mayBeAbsent,
    miss,
    emitBody,
  }
}

/** The parameters before the lens's own values. Each is also its own hint for a name. */
export function parametersOf({ roles, mayBeAbsent }: Signature): string[] {
  return [
    'value',
    ...(mayBeAbsent ? ['absent'] : []),
    ...(roles.includes('trail') ? ['depth'] : []),
    ...roles,
  ]
}

/** The name of the function that walks `rest`. Its body is written later, which lets it call itself. */
export function functionFor(program: Program, rest: Rest, signature: Signature): string {
  const bySignature = remember(program.functions, rest, () => new Map<string, string>())
  return remember(bySignature, signature.key, () => {
    const name = program.functionName(signature.verb)
    program.pending.push(() => {
      const out = program.writer()
      const names = Object.fromEntries(
        parametersOf(signature).map(parameter => [parameter, out.name(parameter)]),
      )
      const { value, absent, depth, ...scope } = names
      const trail = { depth: depth ?? 'unknown', keys: [] }
      const body = rest.kind === 'shared' ? rest.body : rest
      signature.emitBody(body, {
        program,
        out,
        scope,
        trail,
        drafts: NO_DRAFTS,
        value: value!,
        absent,
        miss: `return ${signature.miss}`,
      })
      program.declarations.push(out.declaration(name, [...Object.values(names), ...program.operands]))
    })
    return name
  })
}

function emitCall(rest: Rest, place: Place, signature: Signature): string {
  const { program, out, scope, trail } = place
  if (scope.trail !== undefined)
    trail.keys.forEach((key, i) => out.line(`${scope.trail}[${depthAt(place, i)}] = ${key()}`))
  const given: Record<string, string | undefined> = {
    ...scope,
    value: place.value,
    absent: place.absent,
    depth: scope.trail && depthAt(place),
  }
  const args = parametersOf(signature).map(parameter => given[parameter]!)
  if (rest.kind !== 'dynamic')
    return `${functionFor(program, rest, signature)}(${[...args, ...program.operands].join(', ')})`
  const signatures = signaturesOfDynamic(program)
  signatures.set(signature.key, signature)
  return `${scope.rest}[${[...signatures.keys()].indexOf(signature.key)}](${args.join(', ')})`
}

type EmitRead = (rest: Rest, place: Place, goal: Goal) => void
type EmitWrite = (rest: Rest, place: Place, mode: Mode) => Written

/** Gives the variable that holds the focus, if the goal is `one`. */
export function callRead(rest: Rest, place: Place, { kind }: Goal, emitRead: EmitRead): string {
  const miss = kind === 'one' ? place.program.host.helper('MISS') : 'false'
  const signature = signatureAt(place, kind === 'one' ? 'read' : kind, '', miss, (body, start) => {
    if (kind === 'one') return emitRead(body, start, { kind, exit: focus => `return ${focus}` })
    if (kind === 'probe') return emitRead(body, start, { kind, exit: () => 'return true' })
    emitRead(body, start, { kind })
    start.out.line('return true')
  })
  const call = emitCall(rest, place, signature)
  if (kind !== 'one') {
    place.out.line(`if (!${call}) ${place.miss}`)
    return place.value
  }
  const focus = place.out.const('focus', call)
  place.out.line(`if (${focus} === ${miss}) ${place.miss}`)
  return focus
}

export function callWrite(rest: Rest, place: Place, mode: Mode, emitWrite: EmitWrite): Written {
  const miss = place.program.host.helper('MISS')
  const signature = signatureAt(place, 'write', String(mode), miss, (body, start) => {
    start.out.line(`return ${codeOf(emitWrite(body, start, mode), start)}`)
  })
  const code = place.out.const('written', emitCall(rest, place, signature))
  place.out.line(`if (${code} === ${miss}) ${place.miss}`)
  return { code, gone: mayBeGone(mode) }
}
