import { checkLenses, join } from '../lens.js'
import type { Context } from '../types/context.js'
import type { Joined, LongOrSpread, Next } from '../types/join.js'
import type { AnyLens, Optic } from '../types/lens.js'

/**
 * Composes lenses from left to right, as `a.to(b)` does. `concat()` is the identity.
 *
 * @example
 * get({ tags: ['a', 'b'] }, concat(path('tags'), star())) // ['a', 'b']
 */
export function concat<L1 extends AnyLens, C extends Context = []>(first: Next<C, [], L1>): Joined<C, [L1]>
export function concat<L1 extends AnyLens, L2 extends AnyLens, C extends Context = []>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
): Joined<C, [L1, L2]>
export function concat<L1 extends AnyLens, L2 extends AnyLens, L3 extends AnyLens, C extends Context = []>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
  third: Next<C, [L1, L2], L3>,
): Joined<C, [L1, L2, L3]>
export function concat<
  L1 extends AnyLens,
  L2 extends AnyLens,
  L3 extends AnyLens,
  L4 extends AnyLens,
  C extends Context = [],
>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
  third: Next<C, [L1, L2], L3>,
  fourth: Next<C, [L1, L2, L3], L4>,
): Joined<C, [L1, L2, L3, L4]>
export function concat<
  L1 extends AnyLens,
  L2 extends AnyLens,
  L3 extends AnyLens,
  L4 extends AnyLens,
  L5 extends AnyLens,
  C extends Context = [],
>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
  third: Next<C, [L1, L2], L3>,
  fourth: Next<C, [L1, L2, L3], L4>,
  fifth: Next<C, [L1, L2, L3, L4], L5>,
): Joined<C, [L1, L2, L3, L4, L5]>
export function concat<
  L1 extends AnyLens,
  L2 extends AnyLens,
  L3 extends AnyLens,
  L4 extends AnyLens,
  L5 extends AnyLens,
  L6 extends AnyLens,
  C extends Context = [],
>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
  third: Next<C, [L1, L2], L3>,
  fourth: Next<C, [L1, L2, L3], L4>,
  fifth: Next<C, [L1, L2, L3, L4], L5>,
  sixth: Next<C, [L1, L2, L3, L4, L5], L6>,
): Joined<C, [L1, L2, L3, L4, L5, L6]>
export function concat<
  L1 extends AnyLens,
  L2 extends AnyLens,
  L3 extends AnyLens,
  L4 extends AnyLens,
  L5 extends AnyLens,
  L6 extends AnyLens,
  L7 extends AnyLens,
  C extends Context = [],
>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
  third: Next<C, [L1, L2], L3>,
  fourth: Next<C, [L1, L2, L3], L4>,
  fifth: Next<C, [L1, L2, L3, L4], L5>,
  sixth: Next<C, [L1, L2, L3, L4, L5], L6>,
  seventh: Next<C, [L1, L2, L3, L4, L5, L6], L7>,
): Joined<C, [L1, L2, L3, L4, L5, L6, L7]>
export function concat<
  L1 extends AnyLens,
  L2 extends AnyLens,
  L3 extends AnyLens,
  L4 extends AnyLens,
  L5 extends AnyLens,
  L6 extends AnyLens,
  L7 extends AnyLens,
  L8 extends AnyLens,
  C extends Context = [],
>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
  third: Next<C, [L1, L2], L3>,
  fourth: Next<C, [L1, L2, L3], L4>,
  fifth: Next<C, [L1, L2, L3, L4], L5>,
  sixth: Next<C, [L1, L2, L3, L4, L5], L6>,
  seventh: Next<C, [L1, L2, L3, L4, L5, L6], L7>,
  eighth: Next<C, [L1, L2, L3, L4, L5, L6, L7], L8>,
): Joined<C, [L1, L2, L3, L4, L5, L6, L7, L8]>
export function concat<
  L1 extends AnyLens,
  L2 extends AnyLens,
  L3 extends AnyLens,
  L4 extends AnyLens,
  L5 extends AnyLens,
  L6 extends AnyLens,
  L7 extends AnyLens,
  L8 extends AnyLens,
  L9 extends AnyLens,
  C extends Context = [],
>(
  first: Next<C, [], L1>,
  second: Next<C, [L1], L2>,
  third: Next<C, [L1, L2], L3>,
  fourth: Next<C, [L1, L2, L3], L4>,
  fifth: Next<C, [L1, L2, L3, L4], L5>,
  sixth: Next<C, [L1, L2, L3, L4, L5], L6>,
  seventh: Next<C, [L1, L2, L3, L4, L5, L6], L7>,
  eighth: Next<C, [L1, L2, L3, L4, L5, L6, L7], L8>,
  ninth: Next<C, [L1, L2, L3, L4, L5, L6, L7, L8], L9>,
): Joined<C, [L1, L2, L3, L4, L5, L6, L7, L8, L9]>
export function concat<Lenses extends unknown[], C extends Context = []>(
  ...lenses: LongOrSpread<[], Lenses>
): Joined<C, Lenses>
export function concat(...lenses: unknown[]): unknown {
  return join(checkLenses(lenses, 'concat'))
}

/**
 * The identity on `S`. What follows it is checked against `S`, and completed in the editor.
 *
 * @example
 * const zoom = lens<{ ui: { zoom: number } }>().to(path('ui', 'zoom'))
 */
export function lens<S>(): Optic<[['on', S]]>
export function lens(): unknown {
  return join([])
}
