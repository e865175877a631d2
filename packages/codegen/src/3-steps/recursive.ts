import { MAX_DEPTH, type RecursiveStep, type Step } from '../../../core/src/door.js'
import { bindRest } from '../2-walk/continuations.js'
import { emitRead, emitWrite } from '../2-walk/emit.js'
import { depthAt, type Emitter, type Place, withScope } from '../2-walk/place.js'
import { DYNAMIC, type Rest } from '../2-walk/rest.js'
import { Outcome } from '../2-walk/written.js'

/** A body with fewer steps on any route cannot use up the stack within the depth limit. */
const LIGHT_BODY = 16

/** Whether some `self` of this `recursive` has steps after it. */
export function needsDynamicRest({ kind, branches }: Step): boolean {
  const followed = (steps: readonly Step[], isLast: boolean): boolean =>
    steps.some((step, i) => {
      const endsBody = isLast && i === steps.length - 1
      if (step.kind === 'self') return step.branches === branches && !endsBody
      return step.branches?.some(branch => followed(branch.steps, endsBody || step.gathers === true))
    })
  return (kind === 'recursive' || kind === 'self') && followed(branches![0]!.steps, true)
}

/** The function that walks the body and then `rest`, and the place to call it from. */
function enterBody(step: RecursiveStep, rest: Rest, place: Place): [Rest, Place] {
  const { program, out, scope } = place
  const { rests } = program
  if (step.kind === 'self') {
    const isTooDeep = `${scope.turns} >= ${MAX_DEPTH} || ${depthAt(place)} > ${MAX_DEPTH}`
    out.line(`if (${isTooDeep}) ${program.failure('tooDeep', place)}`)
    place = withScope(place, { turns: `${scope.turns} + 1` })
  }
  rest = rests.share(rest)
  if (needsDynamicRest(step)) [place, rest] = [withScope(place, { rest: bindRest(rest, place) }), DYNAMIC]
  return [rests.share(rests.chain(step.branches[0]!.steps, rest)), place]
}

function catchingOverflow(place: Place, emit: () => void): void {
  const { out, program } = place
  const error = out.name('error')
  out.block('try', emit)
  out.block(`catch (${error})`, () => {
    out.line(`if (${program.call('isOverflow', error)}) ${program.failure('tooDeep', place)}`)
    out.line(`throw ${error}`)
  })
}

const isHeavy = (step: RecursiveStep): boolean =>
  step.kind === 'recursive' && step.branches[0]!.reach > LIGHT_BODY

export const recursive: Emitter<RecursiveStep> = {
  read(step, rest, place, goal) {
    const emit = (): void => emitRead(...enterBody(step, rest, place), goal)
    if (isHeavy(step)) catchingOverflow(place, emit)
    else emit()
  },
  write(step, rest, place, mode) {
    const emit = (): ReturnType<typeof emitWrite> => emitWrite(...enterBody(step, rest, place), mode)
    if (!isHeavy(step)) return emit()
    const outcome = new Outcome(place, 'written')
    catchingOverflow(place, () => outcome.assign(emit()))
    return outcome
  },
}
