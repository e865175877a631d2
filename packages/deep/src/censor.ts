import {
  type AnyLens,
  type Chain,
  type Container,
  EXISTING,
  isObject,
  type Key,
  type Location,
  lookup,
  PathError,
  rewrite,
} from '../../core/src/door.js'
import { Masker } from './censoring/masker.js'
import { addLens, addPlace, including, newStop, NOWHERE } from './censoring/route.js'
import { readTargets } from './censoring/targets.js'
import type { Censored, MaskFunction } from './types/censored.js'
import { converts, placesOf } from './walk/places.js'

/**
 * Replaces each secret by what `mask` returns for it.
 *
 * @example
 * censor({ card: '4242 4242' }, ['card'], (card: string) => `…${card.slice(-4)}`) // { card: '…4242' }
 */
export function censor<Data, const Target extends string | RegExp | AnyLens, Mask>(
  data: Data,
  targets: readonly Target[],
  mask: MaskFunction<Mask>,
): Censored<Data, Target, Mask>
/**
 * Masks the values whose key contains a string (in any case) or matches a RegExp, and the foci of lenses and of
 * paths such as `'card.pin'`. It adds no key, and looks wherever a log would: in Errors, `Headers` and `toJSON` too.
 *
 * @example
 * censor({ apiToken: 'x', card: { pin: 1 } }, ['token', path('card', 'pin')])
 * // { apiToken: '***', card: { pin: '***' } }
 */
export function censor<Data, const Target extends string | RegExp | AnyLens, Mask = string>(
  data: Data,
  targets: readonly Target[],
  mask?: Mask,
): Censored<Data, Target, Mask>
export function censor(data: unknown, targets: readonly unknown[], mask: unknown = '***'): unknown {
  const { lenses, namesSecret } = readTargets(targets)
  const masker = new Masker(namesSecret, mask)
  const start = newStop()
  let masked = data
  for (const lens of lenses) {
    if (addLens(start, lens)) continue
    // Guards must see the input, or one mask could hide a secret from the next target.
    if (!converts(lens.steps)) for (const place of placesOf(data, lens, 'censor')) addPlace(start, place)
    else {
      const written = writeThrough(masked, lens, masker)
      if (written) masked = written[0]
      else for (const place of placesOf(masked, lens, 'censor')) addPlace(start, storedPart(masked, place))
    }
  }
  return masker.visit(masked, lenses.length > 0 ? including(NOWHERE, start) : NOWHERE)
}

/** Only the lens itself can write behind a conversion. Gives `undefined` if it is blocked on the way. */
function writeThrough(data: unknown, lens: Chain, masker: Masker): [unknown] | undefined {
  try {
    return [rewrite(data, lens, EXISTING, focus => masker.hide(focus))]
  } catch (error) {
    if (error instanceof PathError && error.code === 'blocked') return undefined
    throw error
  }
}

/** As much of a place as lies in the data, and so leads to the value that was converted. */
function storedPart(data: unknown, place: Location): Location {
  const end = place.findIndex(key => {
    data = isObject(data) && !isObject(key) ? lookup(data as Container, key as Key) : undefined
    return data === undefined
  })
  return end < 0 ? place : place.slice(0, end)
}
