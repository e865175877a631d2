import type { AnyLens } from '../../core/src/door.js'
import { Masker } from './censoring/masker.js'
import { maskObject } from './censoring/objects.js'
import { maskPlain } from './censoring/plain.js'
import { prepare } from './censoring/targets.js'
import type { Censored, MaskFunction } from './types/censored.js'

const WAYS_IN = [maskPlain, maskObject]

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
 * paths such as `'card.pin'`. It looks wherever a log would, in Errors, `Headers` and `toJSON` too, and never throws on data.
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
  const { route, namesSecret } = prepare(targets)
  return new Masker(namesSecret, mask, WAYS_IN).entry(data, undefined, route, undefined)
}
