import { type AnyLens, checkLens } from '../../core/src/door.js'
import { checkSingle, pack, relocate } from './moves/relocate.js'
import type { Remapped } from './types/remapped.js'

/**
 * Renames or relocates one value, creating the target's parents. An occupied target is a `conflict`;
 * a missing source changes nothing.
 *
 * @example
 * move({ zip: '0150' }, path('zip'), path('address', 'postcode')) // { address: { postcode: '0150' } }
 */
export function move<Data, From extends AnyLens, To extends AnyLens>(
  data: Data,
  from: From,
  to: To,
): Remapped<Data, [[From, To]], false>
export function move(data: unknown, from: unknown, to: unknown): unknown {
  const source = checkSingle(checkLens(from, 'move', 'from'), 'move', 'from')
  const target = checkSingle(checkLens(to, 'move', 'to'), 'move', 'to')
  return relocate('move', data, pack(data, source, target))
}
