// The walk over two values that `merge` and `defaults` share.
import {
  type Container,
  copy,
  enumerableKeys,
  isPlainObject,
  lookupOwn,
  put,
} from '../../../core/src/door.js'
import { type Meter, Results } from './repeats.js'
import { checkDepth, type Trail } from './trail.js'

export interface Combination extends Trail {
  /** Objects that lie deeper than this are settled whole. */
  readonly levels: number
  /** Whether a value met by itself stays as it is, so that it need not be entered. */
  readonly idempotent: boolean
  /** A meter where `settle` looks at the keys, so that a shared part cannot be done once. */
  readonly repeats: Results | Meter
  /** Chooses between two values that are not merged key by key. */
  settle(left: unknown, right: unknown, depth: number): unknown
}

export function combine(left: unknown, right: unknown, how: Combination, depth: number): unknown {
  if (right === undefined) return left
  if (left === undefined || (how.idempotent && Object.is(left, right))) return right
  const { repeats, levels } = how
  const remembers = repeats instanceof Results
  if (!remembers) repeats.count(right, how, depth)
  if (depth > levels || !isPlainObject(left) || !isPlainObject(right)) return how.settle(left, right, depth)
  if (!remembers) return combineKeys(left, right, how, depth)
  const level = levels === Infinity ? 0 : depth
  return (
    repeats.find(left, level, right) ?? repeats.note(combineKeys(left, right, how, depth), left, level, right)
  )
}

function combineKeys(left: Container, right: Container, how: Combination, depth: number): Container {
  checkDepth(how, depth)
  let made: Container | undefined
  for (const key of enumerableKeys(right)) {
    how.keys[depth] = key
    const current = lookupOwn(left, key)
    const next = combine(current, right[key], how, depth + 1)
    if (!Object.is(next, current)) put((made ??= copy(left)), key, next)
  }
  return made ?? left
}
