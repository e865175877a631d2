import { checkKey } from '../errors/arguments.js'
import { type Chain, lensOf } from '../lens.js'
import { KeyStep } from './key-step.js'
import { PATH } from './path.js'

/**
 * As `path(key)`, but an absent key of an existing container reads as `fallback`.
 *
 * @example
 * over({}, keyOr('visits', 0), n => n + 1) // { visits: 1 }
 */
export function keyOr(key: PropertyKey, fallback: unknown): Chain {
  return lensOf(new KeyStep('keyOr', PATH, [checkKey(key, 'keyOr', 1)], [fallback]))
}
