// The work of `move` and `remap`. Gaps close last, so that every index means the input's.
import {
  type Chain,
  DEFER,
  DELETE,
  drop,
  GONE,
  keysSoFar,
  type Location,
  MAY_REMOVE,
  MISS,
  newFoci,
  PathError,
  removeAt,
  perform,
  rewriteAt,
  showSubject,
  startWalk,
  type Update,
} from '../../../core/src/door.js'
import { deliver, openLedger, type Parcel } from './deliver.js'
import { PlaceSet } from './place-set.js'

export function checkSingle(lens: Chain, caller: string, argument: string): Chain {
  if (!lens.many) return lens
  throw new TypeError(
    `${caller}: ${argument} must have a single focus, but ${showSubject(lens)} is many. ` +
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
  for (;;) {
    const stranded = new Set<Parcel>()
    const result = attempt(caller, data, parcels, residents, stranded)
    if (stranded.size === 0) return result
    // With nowhere to go, a value must not leave.
    parcels = parcels.filter(parcel => !stranded.has(parcel))
  }
}

/** The result counts only if no parcel is added to `stranded`, because its target misses. */
function attempt(
  caller: string,
  data: unknown,
  parcels: readonly Parcel[],
  residents: Residents | undefined,
  stranded: Set<Parcel>,
): unknown {
  const [lifted, noted] = noteSources(data, residents ? residents.updated : data, parcels)
  const staying = new PlaceSet(residents?.places)
  const sources = noted.filter(source => !staying.has(source))
  const targets = new PlaceSet(parcels.map(({ to }) => keysToward(data, to)))
  // Other sources stay until the end, for the guards of targets to see.
  const vacated = sources.filter(source => targets.hasBelow(source))
  const ledger = openLedger(caller, new PlaceSet(sources.filter(source => !targets.hasBelow(source))))

  const start = vacate(caller, lifted, vacated)
  let result = start
  try {
    for (const parcel of parcels) {
      const next = deliver(result, parcel, ledger)
      if (next !== MISS) result = next
      else stranded.add(parcel)
      // Further misses mean nothing if a stranded value may already have left its place.
      if (stranded.size > 0 && start !== (residents ? residents.updated : data)) break
    }
  } catch (error) {
    // The next attempt tells whether this failure stands without the stranded moves.
    if (stranded.size === 0 || !(error instanceof PathError)) throw error
  }
  if (stranded.size > 0) return data
  const { filled } = ledger
  const isRefilled = (source: Location): boolean =>
    filled.has(source) || filled.hasBelow(source) || filled.hasAbove(source)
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
    if (removals.length === noted) current = perform({ ...DELETE, mode: MAY_REMOVE }, current, from)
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
