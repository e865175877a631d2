// The entry function of each verb.
import {
  contains,
  isWriteVerb,
  MAY_REMOVE,
  type Mode,
  PURGE,
  remembersProofs,
  type Step,
  type Verb,
  type WriteVerb,
  writeOf,
} from '../../../core/src/door.js'
import { emitCollectAny, emitRead, emitWrite } from '../2-walk/emit.js'
import { needsDynamicRest } from '../3-steps/recursive.js'
import { keysAt, leavingBy, type Place, type Scope, withScope, type Written } from '../2-walk/place.js'
import type { Rest } from '../2-walk/rest.js'
import { unlessGone } from '../2-walk/written.js'
import { fieldKeysOf, givenTo, type VerbCall } from './call.js'
import { NEW_FOCI } from './new-focus.js'

/** `args` are the variables that hold the verb's arguments after the lens. `get` may have none. */
type EmitVerb = (lens: Rest, place: Place, args: readonly string[]) => void

/** Adds the state that every shared function of the lens receives. */
export function withWalkState(place: Place): Place {
  const { program } = place
  const has = (test: (step: Step) => boolean): boolean => contains(program.lens.steps, test, true)
  return withScope(place, {
    turns: has(step => step.kind === 'recursive') ? '0' : undefined,
    proofs: has(step => step.kind === 'required' && remembersProofs(step))
      ? place.out.const('proofs', `new ${program.host.global('Map')}()`)
      : undefined,
    rest: has(needsDynamicRest) ? program.undefined : undefined,
  })
}

/** Returns `hit` of the focus, or of the array of foci if the lens is many, and otherwise `miss`. */
function returnRead(lens: Rest, place: Place, hit: (focus: string) => string, miss: string): void {
  const start = leavingBy(place, `return ${miss}`)
  if (!place.program.lens.many)
    return emitRead(lens, start, { kind: 'one', exit: focus => `return ${hit(focus)}` })
  const found = place.out.const('found', '[]')
  emitRead(lens, withScope(start, { found }), { kind: 'collect' })
  place.out.line(`return ${hit(found)}`)
}

function returnAll(lens: Rest, place: Place, kind: 'collect' | 'locate'): void {
  const found = place.out.const('found', '[]')
  emitRead(lens, withScope(leavingBy(place, `return ${found}`, true), { found }), { kind })
  place.out.line(`return ${found}`)
}

/** Returns `wrap` of the new data. The root is never removed. */
function returnWrite(
  lens: Rest,
  place: Place,
  mode: Mode,
  scope: Scope,
  wrap = (data: string): string => data,
): void {
  const written = emitWrite(lens, withScope(leavingBy(place, `return ${wrap(place.value)}`), scope), mode)
  place.out.line(
    `return ${wrap(
      unlessGone(
        written,
        place,
        () => place.value,
        () => written.code,
      ),
    )}`,
  )
}

/** The two verbs that also give a result change the focus as these do. */
const WRITES_AS: Partial<Record<Verb, WriteVerb>> = { pop: 'remove', getAndUpdate: 'over' }

export function emitNewFocus(call: VerbCall, place: Place): Written {
  const { out, program, scope, value, absent, drafts } = place
  return NEW_FOCI[WRITES_AS[call.verb] ?? (call.verb as WriteVerb)].emit({
    out,
    host: call.host,
    given: scope,
    fieldKeys: fieldKeysOf(call),
    value,
    absent,
    drafts,
    text: () => program.text(),
    keys: () => keysAt(place),
  })
}

export function emitVerb(call: VerbCall, lens: Rest, place: Place): void {
  const { verb, args } = call
  if (isWriteVerb(verb)) returnWrite(lens, place, writeOf(verb).mode, givenTo(call))
  else OTHER_VERBS[verb](lens, place, args)
}

const OTHER_VERBS: Record<Exclude<Verb, WriteVerb>, EmitVerb> = {
  get(lens, place, [fallback]) {
    const { program } = place
    if (!program.lens.many) returnRead(lens, place, focus => focus, fallback ?? program.undefined)
    else if (fallback === undefined) returnAll(lens, place, 'collect')
    else returnRead(lens, place, foci => foci, `${fallback} === ${program.undefined} ? [] : ${fallback}`)
  },
  getAll(lens, place) {
    if (place.program.lens.many) returnAll(lens, place, 'collect')
    else returnRead(lens, place, focus => `[${focus}]`, '[]')
  },
  view: (lens, place) => returnRead(lens, place, focus => `{ ok: true, value: ${focus} }`, '{ ok: false }'),
  exists: (lens, place) =>
    emitRead(lens, leavingBy(place, 'return false'), { kind: 'probe', exit: () => 'return true' }),
  locate: (lens, place) => returnAll(lens, place, 'locate'),

  pop(lens, place) {
    const { out, program } = place
    const popped = program.lens.many ? emitCollectAny(lens, place, 'popped') : out.let('popped')
    if (!program.lens.many) {
      out.escapable('read', leave => {
        emitRead(lens, leavingBy(place, leave), {
          kind: 'one',
          exit: focus => `{ ${popped} = ${focus}; ${leave} }`,
        })
      })
    }
    returnWrite(lens, place, PURGE | MAY_REMOVE, {}, data => `[${popped}, ${data}]`)
  },
  getAndUpdate(lens, place, [given]) {
    const { out, program } = place
    const results = out.const('results', '[]')
    const update = out.const('gather', program.call('gathering', given!, results))
    const result = program.lens.many ? results : `${results}[0]`
    returnWrite(lens, place, MAY_REMOVE, { update, results }, data => `[${result}, ${data}]`)
  },
}
