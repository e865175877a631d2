import type { HasMethods } from './instances.js'
import type { RouteOf, Star, ValueAt } from './routes.js'
import type { Flat, HasKeys, ShowsAllKeys } from './shapes.js'

/**
 * The result of `keep`. A root that is no object has no empty form.
 *
 * `{ id: 1; user: { name: string; pin: number } }`, `path('user', 'name')` → `{ user: { name: string } }`
 */
export type Kept<T, Lenses extends readonly unknown[]> = unknown extends T
  ? T
  : T extends object
    ? number extends Lenses['length']
      ? Part<T>
      : Along<T, { [I in keyof Lenses]: RouteOf<Lenses[I]> }[number]>
    : T | undefined

/** `Routes` is a union. */
type Along<T, Routes> = null extends Routes
  ? Part<T>
  : [] extends Routes
    ? T
    : unknown extends T
      ? T
      : T extends readonly (infer Item)[]
        ? [Routes] extends [[Star, ...unknown[]]]
          ? Along<Item, After<Routes, never>>[]
          : Part<T>
        : ShowsAllKeys<T> extends true
          ? AlongKeys<T, Routes>
          : T extends object
            ? Part<T>
            : never

type After<Routes, Key> = Routes extends [infer Step, ...infer Rest]
  ? Step extends Star | Key | `${Key & number}`
    ? Rest
    : never
  : never

type AlongKeys<T, Routes> = string extends keyof T
  ? Part<T>
  : Flat<
      {
        [K in keyof T as 'sure' extends Fate<T[K], After<Routes, K>> ? K : never]: Along<
          T[K],
          After<Routes, K>
        >
      } & {
        [
          K in keyof T as [Fate<T[K], After<Routes, K>>] extends ['maybe']
            ? [After<Routes, K>] extends [never]
              ? never
              : K
            : never
        ]?: Along<T[K], After<Routes, K>>
      }
    >

/** A parent is kept only if a focus is found below it. */
type Fate<Value, Routes> = Routes extends unknown
  ? undefined extends ValueAt<Value, Routes>
    ? 'maybe'
    : 'sure'
  : never

/** `T` with any child left out: `{ a: { b: 1 }; at: Dayjs }` → `{ a?: { b?: 1 }; at?: Dayjs }` */
type Part<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? T extends unknown[]
      ? PartChild<Item>[]
      : readonly PartChild<Item>[]
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<Key, PartChild<Value>>
      : T extends ReadonlySet<infer Member>
        ? Set<PartChild<Member>>
        : HasKeys<T> extends true
          ? { [K in keyof T]?: PartChild<T[K]> }
          : T

type PartChild<T> = T extends unknown ? (HasMethods<T> extends true ? T : Part<T>) : never
