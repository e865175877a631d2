import { lookup, slotOf } from '../containers/keys.js'
import { isObject } from '../containers/kinds.js'
import { checkKey, type Key } from '../errors/arguments.js'
import { Chain, checkSize, join } from '../lens.js'
import type { Built, Context } from '../types/context.js'
import type { KeysParameter } from '../types/hints.js'
import type { PathSteps } from '../types/key-list.js'
import type { Defined } from '../types/logic.js'
import { type Access, KeyStep, PROPERTIES } from './key-step.js'
import { isPlainKey } from '../walk/plain-keys.js'
import { selectorKeys } from './selector.js'

export const PATH: Access = {
  fits: isObject,
  slot: slotOf,
  read: lookup,

  storage: PROPERTIES,
}

/**
 * Follows keys as `?.` does. A negative number counts from an array's end, and `path()` is the identity.
 * A selector, `s => s.a.b[0]`, may stand in for the keys.
 *
 * @example
 * get({ users: [{ name: 'Ada' }] }, path('users', -1, 'name')) // 'Ada'
 */
export function path<Keys extends PropertyKey[], C extends Context = []>(
  ...keys: KeysParameter<C, Keys>
): Built<C, PathSteps<Keys>>
export function path<S, A, C extends Context = []>(
  selector: (source: S) => A,
): Built<C, [['lens', S, Defined<A, C>]], S>
export function path(...keys: unknown[]): unknown {
  if (keys.length === 1 && typeof keys[0] === 'function')
    keys = selectorKeys(keys[0] as (root: unknown) => unknown)
  return pathOf(keys)
}

/** Takes the array over. Unlike a spread into `path`, this reaches `limit` with any number of keys. */
export function pathOf(keys: unknown[]): Chain {
  if (keys.length === 0) return join([])
  let isPlain = true
  for (let i = 0; i < keys.length; i++) {
    if (!isPlainKey((keys[i] = checkKey(keys[i], 'path', i + 1)))) isPlain = false
  }
  checkSize(keys.length, keys.length)
  const step = new KeyStep('path', PATH, keys)
  return new Chain([step], keys.length, isPlain ? (keys as Key[]) : undefined)
}

/** For generated code: the only argument of `path` as a key, or the whole lens if it is a selector. */
export function keyOrLens(argument: unknown): Key | Chain {
  return typeof argument === 'function'
    ? pathOf(selectorKeys(argument as never))
    : checkKey(argument, 'path', 1)
}
