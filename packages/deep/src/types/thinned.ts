// The results of `compact`.
import type { Flat, IsRecord } from './shapes.js'

type MayBeNullish<T> = undefined extends T ? true : null extends T ? true : false

export type Compacted<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? T extends unknown[]
      ? Present<Item>[]
      : readonly Present<Item>[]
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
type CompactedAt<T, K extends keyof T> = K extends symbol ? T[K] : Present<T[K]>
type Present<T> = Compacted<Exclude<T, null | undefined>>

/** `T` with any key of any plain object left out. */
export type Thinned<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? T extends unknown[]
      ? Thinned<Item>[]
      : readonly Thinned<Item>[]
    : IsRecord<T> extends true
      ? { [K in keyof T]?: Thinned<T[K]> }
      : T
