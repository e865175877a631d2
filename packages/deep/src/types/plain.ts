import type { Callable, HasKeys } from './shapes.js'

/**
 * The result of `toPlain`, which does take an instance apart.
 *
 * `class { ids: Set<number>; close(): void }` → `{ ids: number[] }`
 */
export type Plain<T> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? PlainItems<T>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? PlainEntries<Key, Value>
      : T extends ReadonlySet<infer Member>
        ? Plain<Member>[]
        : HasKeys<T> extends true
          ? { [K in keyof T as IsMethod<T[K]> extends true ? never : K]: Plain<T[K]> }
          : T

/** Types do not say whether a function is inherited, and so left behind. It is taken to be. */
type IsMethod<Value> = unknown extends Value ? false : [Value] extends [Callable] ? true : false

type PlainItems<T extends readonly unknown[]> = number extends T['length']
  ? T extends unknown[]
    ? Plain<T[number]>[]
    : readonly Plain<T[number]>[]
  : { [K in keyof T]: Plain<T[K]> }

type PlainEntries<Key, Value> = [Key] extends [PropertyKey]
  ? {} extends Record<Key, unknown>
    ? { [K in Key]: Plain<Value> }
    : { [K in Key]?: Plain<Value> }
  : { [key: string]: Plain<Value> }
