import type { Defaulted, Over } from './types/merged.js'
import { combine } from './walk/combine.js'
import { Results } from './walk/repeats.js'

/**
 * Fills what is absent from `data`, at any depth. `null` stays, and so does an array, as a whole.
 *
 * @example
 * defaults({ ui: { zoom: 2 } }, { ui: { zoom: 1, dark: false } }) // { ui: { zoom: 2, dark: false } }
 */
export function defaults<Data, Fallbacks extends Over<Data>>(
  data: Data,
  fallbacks: Fallbacks,
): Defaulted<Data, Fallbacks>
export function defaults(data: unknown, fallbacks: unknown): unknown {
  const settle = (given: unknown): unknown => given
  return combine(
    data,
    fallbacks,
    { caller: 'defaults', keys: [], levels: Infinity, idempotent: true, repeats: new Results(), settle },
    0,
  )
}
