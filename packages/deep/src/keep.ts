import { type AnyLens, checkLens } from '../../core/src/door.js'
import type { Kept } from './types/kept.js'
import { checkPlaced, onlyPlaces } from './walk/only-places.js'
import { placesOf } from './walk/places.js'

/**
 * Only the foci of the lenses, each in its place. Arrays close their gaps.
 *
 * @example
 * keep({ id: 1, rows: [{ n: 2, cost: 3 }] }, path('rows').to(star(), path('n'))) // { rows: [{ n: 2 }] }
 */
export function keep<Data, Lenses extends readonly AnyLens[]>(
  data: Data,
  ...lenses: Lenses
): Kept<Data, Lenses>
export function keep(data: unknown, ...lenses: readonly unknown[]): unknown {
  const chains = lenses.map((lens, i) => {
    const argument = `argument ${i + 2}`
    return checkPlaced(checkLens(lens, 'keep', argument), 'keep', argument)
  })
  return onlyPlaces(
    data,
    chains.flatMap(chain => placesOf(data, chain, 'keep')),
  )
}
