// The walk over two values that `merge` and `defaults` share.
import { type Container, enumerableKeys, isPlainObject, lookupOwn, put } from '../../../core/src/door.js'
import { copyPlain } from './plain.js'
import { checkDepth, type Trail } from './trail.js'

export interface Combination extends Trail {
  /** Objects that lie deeper than this are settled whole. */
  readonly levels: number
  /** Whether a value met by itself stays as it is, so that it need not be entered. */
  readonly idempotent: boolean
  /** Chooses between two values that are not merged key by key. */
  settle(left: unknown, right: unknown, depth: number): unknown
}

export function combine(left: unknown, right: unknown, how: Combination, depth: number): unknown {
  if (right === undefined) return left
  if (left === undefined || (how.idempotent && Object.is(left, right))) return right
  return depth <= how.levels && isPlainObject(left) && isPlainObject(right)
    ? combineKeys(left, right, how, depth)
    : how.settle(left, right, depth)
}

function combineKeys(left: Container, right: Container, how: Combination, depth: number): Container {
  checkDepth(how, depth)
  let made: Container | undefined
  for (const key of enumerableKeys(right)) {
    how.keys[depth] = key
    const current = lookupOwn(left, key)
    const next = combine(current, right[key], how, depth + 1)
    if (!Object.is(next, current)) put((made ??= copyPlain(left)), key, next)
  }
  return made ?? left
}
