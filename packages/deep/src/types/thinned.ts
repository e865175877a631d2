// The results of `compact`.
import type { HasMethods } from './instances.js'
import type { Flat, IsRecord } from './shapes.js'

type MayBeNullish<T> = undefined extends T ? true : null extends T ? true : false

/** `{ fax: string | null; tags: (string | null)[] }` → `{ fax?: string; tags: string[] }` */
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
type Present<T> = CompactedChild<Exclude<T, null | undefined>>
type CompactedChild<T> = T extends unknown ? (HasMethods<T> extends true ? T : Compacted<T>) : never

/** With `isEmpty`, any key of any plain object may go: `{ a: { b: 1 } }` → `{ a?: { b?: 1 } }` */
export type Thinned<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? T extends unknown[]
      ? ThinnedChild<Item>[]
      : readonly ThinnedChild<Item>[]
    : IsRecord<T> extends true
      ? { [K in keyof T]?: ThinnedChild<T[K]> }
      : T

type ThinnedChild<T> = T extends unknown ? (HasMethods<T> extends true ? T : Thinned<T>) : never
