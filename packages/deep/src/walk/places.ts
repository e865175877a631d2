// Where the foci of a lens lie in the data.
import {
  type Chain,
  contains,
  type Location,
  newFoci,
  startWalk,
  type Step,
  traitsOf,
} from '../../../core/src/door.js'

/** As `locate`, for a lens that has been checked. */
export function placesOf(data: unknown, lens: Chain): Location[] {
  const foci = newFoci(true)
  lens.walker.read(data, startWalk(lens), 0, foci)
  return foci.found as Location[]
}

/** Whether any step computes a value. The keys walked after such a step are not keys of the data. */
export function converts(steps: readonly Step[]): boolean {
  return contains(steps, step => traitsOf(step).leads === 'outOfData', false)
}

/** A lens may name an object's key `'1'` as the number. */
function isSameKey(a: unknown, b: unknown): boolean {
  return (
    Object.is(a, b) || (typeof a === 'number' ? String(a) === b : typeof b === 'number' && String(b) === a)
  )
}

/** Whether `place` is `outer` or lies below it. */
export function isWithin(place: Location, outer: Location): boolean {
  return outer.length <= place.length && outer.every((key, i) => isSameKey(key, place[i]))
}

export function isSamePlace(a: Location, b: Location): boolean {
  return a.length === b.length && isWithin(a, b)
}

export function isBelow(place: Location, outer: Location): boolean {
  return place.length > outer.length && isWithin(place, outer)
}
