// Where the foci of a lens lie in the data.
import {
  type Chain,
  contains,
  FOCUS,
  type Location,
  newFoci,
  startWalk,
  type Step,
  traitsOf,
  type Walk,
  type Walker,
} from '../../../core/src/door.js'
import { Meter } from './repeats.js'

/** As `locate`, for a lens that has been checked. Each place starts with the keys that `walk` has gone already. */
export function placesOf(
  data: unknown,
  lens: Chain,
  caller: string,
  walk: Walk = startWalk(lens),
): Location[] {
  const foci = newFoci(true)
  const walker = lens.many ? metered(lens.steps, caller) : lens.walker
  walker.read(data, walk, walk.trail.length, foci)
  return foci.found as Location[]
}

/** The steps, with a meter behind each that may lead to several values. */
function metered(steps: readonly Step[], caller: string): Walker {
  const meter = new Meter()
  const counting = (rest: Walker, position: number): Walker => ({
    read(value, walk, depth, into) {
      meter.count(value, { caller, keys: walk.trail }, depth, position)
      return rest.read(value, walk, depth, into)
    },
    write: rest.write,
  })
  return steps.reduceRight(
    (rest, step, position) =>
      step.link(step.keys || traitsOf(step).leads === 'nowhere' ? rest : counting(rest, position)),
    FOCUS,
  )
}

/** Whether any step computes a value. The keys walked after such a step are not keys of the data. */
export function converts(steps: readonly Step[]): boolean {
  return contains(steps, step => traitsOf(step).leads === 'outOfData', false)
}
