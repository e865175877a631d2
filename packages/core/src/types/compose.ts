// The signatures of `.to`. One for each arity, because only then is an argument typed by those before it.
import type { Context } from './context.js'
import type { Joined, LongOrSpread, Next } from './join.js'
import type { AnyLens } from './lens.js'

export interface To {
  /** This lens followed by others, from left to right. */
  <L0 extends AnyLens, L1 extends AnyLens, C extends Context = []>(
    this: L0,
    first: Next<C, [L0], L1>,
  ): Joined<C, [L0, L1]>
  <L0 extends AnyLens, L1 extends AnyLens, L2 extends AnyLens, C extends Context = []>(
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
  ): Joined<C, [L0, L1, L2]>
  <L0 extends AnyLens, L1 extends AnyLens, L2 extends AnyLens, L3 extends AnyLens, C extends Context = []>(
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
    third: Next<C, [L0, L1, L2], L3>,
  ): Joined<C, [L0, L1, L2, L3]>
  <
    L0 extends AnyLens,
    L1 extends AnyLens,
    L2 extends AnyLens,
    L3 extends AnyLens,
    L4 extends AnyLens,
    C extends Context = [],
  >(
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
    third: Next<C, [L0, L1, L2], L3>,
    fourth: Next<C, [L0, L1, L2, L3], L4>,
  ): Joined<C, [L0, L1, L2, L3, L4]>
  <
    L0 extends AnyLens,
    L1 extends AnyLens,
    L2 extends AnyLens,
    L3 extends AnyLens,
    L4 extends AnyLens,
    L5 extends AnyLens,
    C extends Context = [],
  >(
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
    third: Next<C, [L0, L1, L2], L3>,
    fourth: Next<C, [L0, L1, L2, L3], L4>,
    fifth: Next<C, [L0, L1, L2, L3, L4], L5>,
  ): Joined<C, [L0, L1, L2, L3, L4, L5]>
  <
    L0 extends AnyLens,
    L1 extends AnyLens,
    L2 extends AnyLens,
    L3 extends AnyLens,
    L4 extends AnyLens,
    L5 extends AnyLens,
    L6 extends AnyLens,
    C extends Context = [],
  >(
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
    third: Next<C, [L0, L1, L2], L3>,
    fourth: Next<C, [L0, L1, L2, L3], L4>,
    fifth: Next<C, [L0, L1, L2, L3, L4], L5>,
    sixth: Next<C, [L0, L1, L2, L3, L4, L5], L6>,
  ): Joined<C, [L0, L1, L2, L3, L4, L5, L6]>
  <
    L0 extends AnyLens,
    L1 extends AnyLens,
    L2 extends AnyLens,
    L3 extends AnyLens,
    L4 extends AnyLens,
    L5 extends AnyLens,
    L6 extends AnyLens,
    L7 extends AnyLens,
    C extends Context = [],
  >(
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
    third: Next<C, [L0, L1, L2], L3>,
    fourth: Next<C, [L0, L1, L2, L3], L4>,
    fifth: Next<C, [L0, L1, L2, L3, L4], L5>,
    sixth: Next<C, [L0, L1, L2, L3, L4, L5], L6>,
    seventh: Next<C, [L0, L1, L2, L3, L4, L5, L6], L7>,
  ): Joined<C, [L0, L1, L2, L3, L4, L5, L6, L7]>
  <
    L0 extends AnyLens,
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
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
    third: Next<C, [L0, L1, L2], L3>,
    fourth: Next<C, [L0, L1, L2, L3], L4>,
    fifth: Next<C, [L0, L1, L2, L3, L4], L5>,
    sixth: Next<C, [L0, L1, L2, L3, L4, L5], L6>,
    seventh: Next<C, [L0, L1, L2, L3, L4, L5, L6], L7>,
    eighth: Next<C, [L0, L1, L2, L3, L4, L5, L6, L7], L8>,
  ): Joined<C, [L0, L1, L2, L3, L4, L5, L6, L7, L8]>
  <
    L0 extends AnyLens,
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
    this: L0,
    first: Next<C, [L0], L1>,
    second: Next<C, [L0, L1], L2>,
    third: Next<C, [L0, L1, L2], L3>,
    fourth: Next<C, [L0, L1, L2, L3], L4>,
    fifth: Next<C, [L0, L1, L2, L3, L4], L5>,
    sixth: Next<C, [L0, L1, L2, L3, L4, L5], L6>,
    seventh: Next<C, [L0, L1, L2, L3, L4, L5, L6], L7>,
    eighth: Next<C, [L0, L1, L2, L3, L4, L5, L6, L7], L8>,
    ninth: Next<C, [L0, L1, L2, L3, L4, L5, L6, L7, L8], L9>,
  ): Joined<C, [L0, L1, L2, L3, L4, L5, L6, L7, L8, L9]>
  <L0 extends AnyLens, Lenses extends unknown[], C extends Context = []>(
    this: L0,
    ...lenses: LongOrSpread<[L0], Lenses>
  ): Joined<C, [L0, ...Lenses]>
}
