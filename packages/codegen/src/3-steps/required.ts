import {
  contains,
  creation,
  FORCE,
  remembersProofs,
  type RequiredStep,
  type Step,
} from '../../../core/src/door.js'
import { emitProbe, emitRead, emitWrite } from '../2-walk/emit.js'
import { aside, type Emitter, type Place, withScope } from '../2-walk/place.js'
import { FOCUS, type Rest } from '../2-walk/rest.js'
import { present } from './guards.js'

const stepsOf = (step: Step): readonly Step[] => step.branches![0]!.steps

/** Whether every miss of these steps is final, so that it can throw on the spot. */
function isStraight(steps: readonly Step[], place: Place): boolean {
  return steps.every(step => {
    if (!('advance' in place.program.emitterFor(step))) return false
    const fields = step.kind === 'pick' ? step.fields : []
    return fields.every(({ lens, optional }) => optional || lens.many || isStraight(lens.steps, place))
  })
}

/** Reads the inner lens once, where the interpreter checks first and then reads. Only `debug` could tell. */
function readStraight(step: Step, place: Place): Place | undefined {
  const steps = stepsOf(step)
  if (!isStraight(steps, place) || contains(steps, ({ kind }) => kind === 'debug', true)) return undefined
  const end = steps.reduce(
    (at: Place, inner) =>
      (place.program.emitterFor(inner) as Extract<Emitter, { advance: unknown }>).advance(inner, FOCUS, at),
    { ...place, demanded: true },
  )
  return { ...end, demanded: place.demanded }
}

function check(step: Step, place: Place): void {
  const { out, program } = place
  const missed = out.const('missed', '[]')
  const hit = emitProbe(program.rests.branch(stepsOf(step), FOCUS), withScope(place, { missed }))
  out.line(`if (!${hit}) ${program.call('missing', program.text(), `${missed}[0]`, `${missed}[1]`)}`)
}

function demand(step: RequiredStep, place: Place): void {
  if (!remembersProofs(step)) return check(step, place)
  const { out, program, scope, value } = place
  const proven = out.const('proven', program.call('proofsFor', scope.proofs!, String(program.numberOf(step))))
  out.block(`if (!${proven}.has(${value}))`, () => {
    check(step, place)
    out.line(`${proven}.add(${value})`)
  })
}

function whole(step: Step, rest: Rest, { program }: Place): Rest {
  return program.rests.branch(stepsOf(step), rest)
}

export const required: Emitter<RequiredStep> = {
  read(step, rest, place, goal) {
    const end = readStraight(step, place)
    if (end) return emitRead(rest, end, goal)
    demand(step, place)
    const isAnswered = rest === FOCUS && goal.kind === 'probe' && remembersProofs(step)
    emitRead(isAnswered ? rest : whole(step, rest, place), place, goal)
  },
  write(step, rest, place, mode) {
    const { out, program } = place
    const miss =
      creation(mode) === FORCE && place.absent
        ? program.failure('missing', place, program.undefined)
        : place.miss
    const at = { ...present({ ...place, miss }), miss: place.miss }
    out.block('', () => readStraight(step, aside(at)) ?? demand(step, at))
    return emitWrite(whole(step, rest, at), at, mode)
  },
}
