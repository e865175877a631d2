import { checkFunction, copyWithItems, itemsOf, wrongArgument } from '../../core/src/door.js'
import { checkLevels, checkOptions } from './arguments.js'
import type { Merged, Over } from './types/merged.js'
import { type Combination, combine } from './walk/combine.js'
import { Meter, Results } from './walk/repeats.js'
import { keysAt } from './walk/trail.js'

/**
 * How `merge` treats arrays, depth and conflicts.
 *
 * @example
 * const appending = { arrays: 'concat' } satisfies MergeOptions
 */
export interface MergeOptions {
  /** What two arrays become: the right one (the default), or both in a row. */
  readonly arrays?: 'replace' | 'concat' | undefined
  /** How many levels below the top are merged. `0` merges the top keys only. */
  readonly depth?: number | undefined
  /** Chooses wherever both sides have a value and the two are not merged, equal values included. */
  resolve?(left: unknown, right: unknown, keys: PropertyKey[]): unknown
}

function joinArrays(left: unknown[], right: unknown[]): unknown[] {
  return right.length === 0 ? left : copyWithItems(left, itemsOf(left).concat(right))
}

/**
 * Merges plain objects at any depth. `b` wins, unless it is `undefined`; what it leaves alone is shared with `a`.
 *
 * @example
 * merge({ net: { port: 80, tls: false } }, { net: { tls: true } }) // { net: { port: 80, tls: true } }
 */
export function merge<A, B extends Over<A>, const Options extends MergeOptions = {}>(
  a: A,
  b: B,
  options?: Options & MergeOptions,
): Merged<A, B, Options>
export function merge(a: unknown, b: unknown, options?: MergeOptions): unknown {
  const { arrays = 'replace', depth = Infinity, resolve } = checkOptions(options, 'merge') as MergeOptions
  if (arrays !== 'replace' && arrays !== 'concat')
    wrongArgument('merge', 'options.arrays', '"replace" or "concat"', arrays)
  if (resolve !== undefined) checkFunction(resolve, 'merge', 'options.resolve')
  const how: Combination = {
    caller: 'merge',
    keys: [],
    levels: checkLevels(depth, 'merge', 'options.depth'),
    idempotent: arrays === 'replace' && !resolve,
    repeats: resolve ? new Meter() : new Results(),
    settle(left, right, level) {
      if (arrays === 'concat' && level <= depth && Array.isArray(left) && Array.isArray(right))
        return joinArrays(left, right)
      return resolve ? resolve(left, right, keysAt(how, level)) : right
    },
  }
  return combine(a, b, how, 0)
}
