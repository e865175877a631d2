// The parts of a write through a query that the interpreter and the generator share.
import {
  creation,
  FORCE,
  type Location,
  type Mode,
  QUERY,
  type QueryStep,
  type Step,
} from '../../core/src/door.js'

/** Where the query's own steps end, and the verb may add keys again. */
export const END_OF_QUERY: Step = {
  kind: 'endOfQuery',
  link: rest => ({
    read: (value, walk, depth, into) => rest.read(value, walk, depth, into),
    write: (value, walk, depth, mode) => rest.write(value, walk, depth, mode & ~QUERY),
  }),
  print: () => '',
}

/** Only forcing, and only through a singular query, creates what the query names. */
export function modeInside(step: QueryStep, mode: Mode): Mode {
  return creation(mode) === FORCE && !step.branches[0].many ? mode : mode | QUERY
}

/** Makes the trail lead to `location`, and gives its depth. */
export function moveTrail(trail: unknown[], location: Location): number {
  for (let i = 0; i < location.length; i++) trail[i] = location[i]
  return location.length
}
