// The two walks, read and write, as code.
import { DEFER, MAY_REMOVE, type Mode } from '../../../core/src/door.js'
import { callRead, callWrite } from './calls.js'
import { aside, type Goal, keysAt, leavingBy, type Place, type Written } from './place.js'
import type { Rest } from './rest.js'

export function emitRead(rest: Rest, place: Place, goal: Goal): void {
  for (; rest.kind === 'step'; rest = rest.next) {
    const emitter = place.program.emitterFor(rest.step)
    if ('read' in emitter) return emitter.read(rest.step, rest.next, place, goal)
    place = emitter.advance(rest.step, rest.next, place)
  }
  const focus = rest.kind === 'focus' ? place.value : callRead(rest, place, goal, emitRead)
  if (goal.exit) place.out.line(goal.exit(focus))
  else if (rest.kind === 'focus' && goal.kind !== 'probe') {
    place.out.line(`${place.scope.found}.push(${goal.kind === 'locate' ? keysAt(place) : focus})`)
  }
}

export function emitWrite(rest: Rest, place: Place, mode: Mode): Written {
  if (rest.kind === 'step')
    return place.program.emitterFor(rest.step).write(rest.step, rest.next, place, mode)
  if (rest.kind !== 'focus') return callWrite(rest, place, mode, emitWrite)
  const next = place.scope.repeat === undefined ? emitNewFocus(place) : emitRepeated(place)
  return removal(mode & MAY_REMOVE ? { ...next, gone: next.gone ?? 'maybe' } : next, place, mode)
}

/** Whatever the verb, a field of a `pick` is written back as by `set`. */
function emitNewFocus(place: Place): Written {
  const { replacement } = place.scope
  return replacement === undefined ? place.program.newFocus(place) : { code: replacement }
}

function emitRepeated(place: Place): Written {
  const { out, program, scope, value, absent } = place
  const make = out.name('make')
  out.block(`const ${make} = () =>`, () => out.line(`return ${emitNewFocus(place).code}`))
  const focus = absent ? `${absent} ? ${program.host.helper('ABSENT')} : ${value}` : value
  return { code: out.const('updated', `${scope.repeat}(${focus}, ${make})`) }
}

/** Under `DEFER`, turns the removal of the current value into a note. */
export function removal(written: Written, place: Place, mode: Mode): Written {
  if (!written.gone || !(mode & DEFER)) return written
  const note = `${place.scope.removals}.push(${keysAt(place)})`
  if (written.gone === 'always') {
    place.out.line(note)
    return { code: place.value }
  }
  const isGone = `${written.code} === ${place.program.host.helper('GONE')}`
  place.out.line(`if (${isGone}) ${note}`)
  return { code: place.out.const('kept', `${isGone} ? ${place.value} : ${written.code}`) }
}

/** A variable that tells whether a read would hit. */
export function emitProbe(rest: Rest, place: Place): string {
  const hit = place.out.let('readable', 'false')
  place.out.escapable('probe', leave => {
    emitRead(rest, leavingBy(aside(place), leave), {
      kind: 'probe',
      exit: () => `{ ${hit} = true; ${leave} }`,
    })
  })
  return hit
}

/** A variable that holds the foci. A miss goes where `place` sends it. */
export function emitCollect(
  rest: Rest,
  place: Place,
  hint: string,
  kind: 'collect' | 'locate' = 'collect',
): string {
  const found = place.out.const(hint, '[]')
  emitRead(rest, aside(place, { found }), { kind })
  return found
}

/** As `emitCollect`, but a miss only leaves the array empty. */
export function emitCollectAny(rest: Rest, place: Place, hint: string): string {
  const found = place.out.const(hint, '[]')
  place.out.escapable('collect', leave => {
    emitRead(rest, leavingBy(aside(place, { found }), leave, true), { kind: 'collect' })
  })
  return found
}
