// The results of helpers that leave things out.
import type { ArrayOf, Flat, HasKeys, IsRecord } from './shapes.js'

type MayBeNullish<T> = undefined extends T ? true : null extends T ? true : false

export type Compacted<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? ArrayOf<T, Compacted<Exclude<Item, null | undefined>>>
    : IsRecord<T> extends true
      ? Flat<
          { [K in keyof T as Stays<T, K> extends true ? K : never]: CompactedAt<T, K> } & {
            [K in keyof T as Stays<T, K> extends true ? never : K]?: CompactedAt<T, K>
          }
        >
      : T

type Stays<T, K extends keyof T> = string extends K
  ? true
  : K extends symbol
    ? true
    : MayBeNullish<T[K]> extends true
      ? false
      : true
type CompactedAt<T, K extends keyof T> = K extends symbol ? T[K] : Compacted<Exclude<T[K], null | undefined>>

/** `T` with any key of any plain object left out. */
export type Thinned<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? ArrayOf<T, Thinned<Item>>
    : IsRecord<T> extends true
      ? { [K in keyof T]?: Thinned<T[K]> }
      : T

/** `T` with any child left out. A root that is no object has no empty form. */
export type Kept<T> = unknown extends T ? T : T extends object ? Part<T> : T | undefined

type Part<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? ArrayOf<T, Part<Item>>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<Key, Part<Value>>
      : T extends ReadonlySet<infer Member>
        ? Set<Part<Member>>
        : HasKeys<T> extends true
          ? { [K in keyof T]?: Part<T[K]> }
          : T
