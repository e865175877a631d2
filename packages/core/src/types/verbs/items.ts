// The items of `append`. Its signatures cannot be told apart by their number of arguments, so each asks for another
// number when it is not the one that is meant. Then it drops out, and a mistake is reported once.
import type { FalseIfGeneric, IsAny } from '../logic.js'
import type { IsLens } from './arguments.js'
import type { Situation } from './data-last.js'
import type { Addable } from './reshaping.js'

export type Item<S, L> = Addable<S, L>['item']

type TooMany<T> = [T, T, T, T, T, T, T, T, T, T, T, T]

/** With the data first. */
export type Items<S, L> = FalseIfGeneric<IsLens<S>, L> extends true ? TooMany<unknown> : Item<S, L>[]

/**
 * With the lens first, after one item. TypeScript tries this signature first, and types a call such as `new Set()`
 * only once. So if `L` and `Second` turn out to be the data and the lens, it still says what the items are.
 */
export type MoreItems<S, L, Second, Given extends unknown[]> =
  true extends IsData<S, L> ? TooMany<Item<L, Second>> : ItemsOrGiven<S, L, Given>

/** With the lens first, and then a spread or nothing. */
export type SpreadItems<S, L, Given extends unknown[]> = true extends IsData<S, L> | IsCounted<Given>
  ? []
  : ItemsOrGiven<S, L, Given>

type ItemsOrGiven<S, L, Given extends unknown[]> =
  Situation<S, L> extends 'data unknown' ? Given : Item<S, L>[]

type IsData<S, L> = Situation<S, L> extends 'data first' ? true : FalseIfGeneric<IsAny<L>, L>

type IsCounted<Given> = Given extends readonly [unknown, ...unknown[]] ? true : false
