import {
  type AnyLens,
  type Chain,
  checkFunction,
  checkLens,
  EXISTING,
  FOCUS,
  MISS,
  type Update,
  wrongArgument,
} from '../../core/src/door.js'
import { checkFlag, checkList, checkOptions } from './arguments.js'
import { Batch } from './moves/batch.js'
import { deliver, openLedger, type Parcel } from './moves/deliver.js'
import { checkSingle, pack, relocate, type Residents } from './moves/relocate.js'
import type { Remapped } from './types/remapped.js'
import { checkPlaced, onlyPlaces } from './walk/only-places.js'
import { placesOf } from './walk/places.js'

/** A method's parameter is bivariant, so the callback may declare the type that it expects. */
type Convert = { convert(value: unknown): unknown }['convert']

/**
 * One move of `remap`. Without `to`, the value stays in its place.
 *
 * @example
 * const moves: Mapping[] = [[path('id')], [path('cents'), path('price'), (n: number) => n / 100]]
 */
export type Mapping = readonly [from: AnyLens, to?: AnyLens | undefined, convert?: Convert | undefined]

interface Move {
  readonly from: Chain
  readonly to: Chain | undefined
  readonly convert: Update | undefined
}

/**
 * Makes many moves at once. All of them read the input, so a swap works. `prune` keeps only what was mapped.
 *
 * @example
 * remap({ x: 1, y: 2 }, [[path('x'), path('y')], [path('y'), path('x')]]) // { x: 2, y: 1 }
 */
export function remap<Data, const Mappings extends readonly Mapping[], Prune extends boolean = false>(
  data: Data,
  mappings: Mappings,
  options?: { readonly prune?: Prune | undefined },
): Remapped<Data, Mappings, Prune>
export function remap(data: unknown, mappings: unknown, options?: unknown): unknown {
  const { prune = false } = checkOptions(options, 'remap')
  const pruning = checkFlag(prune, 'remap', 'options.prune')
  const moves = Array.from(checkList(mappings, 'remap', 'mappings', '[from, to?, convert?]'), (mapping, i) =>
    checkMapping(mapping, `mappings[${i}]`, pruning),
  )
  const parcels = moves.flatMap(({ from, to, convert }) => (to ? pack(data, from, to, convert) : []))
  const residents = residentsOf(
    data,
    moves.filter(({ to }) => !to),
  )
  return pruning ? assemble(data, parcels, residents) : relocate('remap', data, parcels, residents)
}

function checkMapping(mapping: unknown, name: string, pruning: boolean): Move {
  if (!Array.isArray(mapping) || mapping.length > 3)
    wrongArgument('remap', name, 'an array [from, to?, convert?]', mapping)
  const [source, target, update] = mapping as [unknown, unknown, Update | undefined]
  const from = checkLens(source, 'remap', `${name}[0]`)
  const convert = update === undefined ? update : checkFunction(update, 'remap', `${name}[2]`)
  if (target === undefined)
    return { from: pruning ? checkPlaced(from, 'remap', `${name}[0]`) : from, to: undefined, convert }
  const to = checkSingle(checkLens(target, 'remap', `${name}[1]`), 'remap', `${name}[1]`)
  return { from: checkSingle(from, 'remap', `${name}[0]`), to, convert }
}

function residentsOf(data: unknown, moves: readonly Move[]): Residents {
  let updated = data
  const batch = new Batch()
  for (const { from, convert } of moves) {
    const next = convert ? batch.write(updated, from, FOCUS, EXISTING, convert) : MISS
    if (next !== MISS) updated = next
  }
  return { places: moves.flatMap(({ from }) => placesOf(data, from, 'remap')), updated }
}

/** Builds the result from nothing, so it is the targets that decide between an object and an array. */
function assemble(data: unknown, parcels: readonly Parcel[], { places, updated }: Residents): unknown {
  const ledger = openLedger('remap')
  let result = places.length > 0 ? onlyPlaces(updated, places) : undefined
  for (const parcel of parcels) {
    const next = deliver(result, parcel, ledger)
    if (next !== MISS) result = next
  }
  if (places.length > 0 || ledger.filled.has([]) || ledger.filled.hasBelow([])) return result
  return onlyPlaces(data, []) ?? {}
}
