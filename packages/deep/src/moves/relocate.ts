// The work of `move` and `remap`. Gaps close last, so that every index means the input's.
import {
  type Chain,
  DEFER,
  drop,
  GONE,
  keysSoFar,
  type Location,
  MAY_REMOVE,
  MISS,
  newFoci,
  removeAt,
  rewrite,
  rewriteAt,
  startWalk,
  type Update,
} from '../../../core/src/door.js'
import { isBelow, isSamePlace, isWithin } from '../walk/places.js'
import { deliver, type Ledger, type Parcel } from './deliver.js'

export function checkSingle(lens: Chain, caller: string, argument: string): Chain {
  if (!lens.many) return lens
  throw new TypeError(
    `${caller}: ${argument} must have a single focus, but ${lens} is many. ` +
      `To move something in each item, call ${caller}() inside over().`,
  )
}

/** One parcel, or none if the source is missing. */
export function pack(data: unknown, from: Chain, to: Chain, convert?: Update): Parcel[] {
  const foci = newFoci()
  if (!from.walker.read(data, startWalk(from), 0, foci)) return []
  return [{ from, to, value: convert ? convert(foci.found[0]) : foci.found[0] }]
}

/** The values that stay where they are. */
export interface Residents {
  readonly places: readonly Location[]
  /** The input, with those values converted. */
  readonly updated: unknown
}

export function relocate(caller: string, data: unknown, parcels: Parcel[], residents?: Residents): unknown {
  const [lifted, noted] = noteSources(data, residents ? residents.updated : data, parcels)
  const sources = noted.filter(source => !residents?.places.some(place => isSamePlace(place, source)))
  const targets = parcels.map(({ to }) => keysToward(data, to))
  // Other sources stay until the end, for the guards of targets to see.
  const vacated = sources.filter(source => targets.some(target => isBelow(target, source)))
  const released = sources.filter(source => !vacated.includes(source))
  const ledger: Ledger = { caller, released, filled: [] }

  let result = vacate(caller, lifted, vacated)
  for (const parcel of parcels) {
    result = deliver(result, parcel, ledger)
    if (result !== MISS) continue
    // With nowhere to go, the value must not leave.
    const others = parcels.filter(other => other !== parcel)
    return relocate(caller, data, others, residents)
  }
  const isRefilled = (source: Location): boolean =>
    ledger.filled.some(target => isWithin(target, source) || isWithin(source, target))
  const left = sources.filter(source => source.length > 0 && !isRefilled(source))
  return removeAt(caller, result, left, 0)
}

/**
 * Notes where each source lies in `input`. One that has no place of its own, as behind a conversion,
 * is removed from `current` at once.
 */
function noteSources(input: unknown, current: unknown, parcels: readonly Parcel[]): [unknown, Location[]] {
  const removals: Location[] = []
  for (const { from } of parcels) {
    const noted = removals.length
    from.walker.write(input, { ...startWalk(from, () => GONE, { drop }), removals }, 0, MAY_REMOVE | DEFER)
    if (removals.length === noted) current = rewrite(current, from, MAY_REMOVE, () => GONE, { drop })
  }
  return [current, removals]
}

/** The keys to the focus, or as many of them as the data has and one more. */
function keysToward(data: unknown, lens: Chain): Location {
  const [walk, foci] = [{ ...startWalk(lens), demanding: true }, newFoci(true)]
  return lens.walker.read(data, walk, 0, foci) ? (foci.found[0] as Location) : keysSoFar(walk, walk.missDepth)
}

/** Makes room for targets that lie inside a source. */
function vacate(caller: string, data: unknown, places: readonly Location[]): unknown {
  const result = rewriteAt(caller, data, places, 0, () => undefined)
  return result === MISS ? data : result
}
