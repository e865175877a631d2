// TypeScript gives `[]` the type `never[]`, to which nothing can be added. Beside a typed array, it is one of those.
import type { IsUnion, FalseIfGeneric } from '../../../core/src/door.js'

/**
 * `T`, with each empty array typed as the array that `Other` has in its place.
 *
 * `never[]`, `string[] | undefined` → `string[]`
 *
 * A merge asks this at each level. Where `Other` is a union, `T` may be taken whole, so its inside is filled too.
 */
export type Filled<T, Other> = T extends readonly never[]
  ? FilledArray<T, ItemOf<Other>>
  : T extends readonly unknown[]
    ? FilledInside<T, Other>
    : true extends IsUnion<Exclude<Other, undefined>>
      ? FilledInside<T, Other>
      : T

/** A tuple has no items in this sense, as it cannot be empty. */
type ItemOf<List> = List extends readonly (infer Item)[] ? ([] extends List ? Item : never) : never

type FilledArray<Empty, Item> = [Item] extends [never]
  ? Empty
  : Empty extends unknown[]
    ? Item[]
    : readonly Item[]

/** Only a type that needs it is rewritten, so any other keeps its name. */
type FilledInside<T, Other> =
  FalseIfGeneric<true extends HoldsEmpty<T> ? true : false, keyof T> extends true
    ? {
        [K in keyof T]: FilledAnywhere<T[K], T extends readonly unknown[] ? ItemOf<Other> : FieldOf<Other, K>>
      }
    : T

type FilledAnywhere<T, Other> = T extends readonly never[]
  ? FilledArray<T, ItemOf<Other>>
  : FilledInside<T, Other>

type FieldOf<T, Key> = T extends unknown ? T[Key & keyof T] : never

/** Looks four levels down, and only into what a literal can be. */
type HoldsEmpty<T, Levels extends unknown[] = []> = unknown extends T
  ? false
  : T extends readonly never[]
    ? true
    : Levels['length'] extends 4
      ? false
      : T extends readonly (infer Item)[]
        ? HoldsEmpty<Item, [...Levels, unknown]>
        : T extends Record<string, unknown>
          ? HoldsEmpty<T[keyof T], [...Levels, unknown]>
          : false
