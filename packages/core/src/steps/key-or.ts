import { checkKey } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { Built, Context } from '../types/context.js'
import type { KeyParameter } from '../types/hints.js'
import { KeyStep } from './key-step.js'
import { PATH } from './path.js'

/**
 * As `path(key)`, but an absent key of an existing container reads as `fallback`.
 *
 * @example
 * const page: { visits?: number } = {}
 * over(page, keyOr('visits', 0), n => n + 1) // { visits: 1 }
 */
export function keyOr<Key extends PropertyKey, const Fallback, C extends Context = []>(
  key: KeyParameter<C, Key>,
  fallback: Fallback,
): Built<C, [['keyOr', Key, Fallback]]>
export function keyOr(key: PropertyKey, fallback: unknown): unknown {
  return lensOf(new KeyStep('keyOr', PATH, [checkKey(key, 'keyOr', 1)], [fallback]))
}
