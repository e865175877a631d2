// What the helpers take a type to be.
// The result types spell out `X[]` each time: only that form is expanded on demand, as a type such as JSON needs.
import type { Not } from '../../../core/src/door.js'
import type { IsSurelyInstance } from './instances.js'

export type Callable = (...parameters: never) => unknown

/** Objects with no children, known by their shape so that no DOM or Node types are needed. */
type Opaque =
  | Callable
  | Date
  | RegExp
  | { readonly [Symbol.toStringTag]: string }
  | { readonly href: string; toJSON(): string }
  | { readonly size: number; readonly type: string; arrayBuffer(): unknown }

export type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/**
 * Whether `star` finds the children of `T` under its keys.
 *
 * `{ a: 1 }` or `Dayjs` → `true`; `Date`, `string[]` or `Map<K, V>` → `false`
 */
export type HasKeys<T> = T extends Opaque | Collection | readonly unknown[]
  ? false
  : T extends Error
    ? string extends keyof T
      ? true
      : 'stack' extends keyof T
        ? false
        : true
    : T extends string | number | bigint | boolean | symbol
      ? false
      : T extends object
        ? true
        : false

/**
 * Whether `T` may be a plain object.
 *
 * `{ a: 1 }` → `true`; `Dayjs`, or a class with a private member → `false`
 */
export type IsRecord<T> = ShowsAllKeys<T> extends true ? Not<IsSurelyInstance<T>> : false

/** Mapping the keys of a class loses its private members. */
export type ShowsAllKeys<T> =
  HasKeys<T> extends true ? ({ [K in keyof T]: T[K] } extends T ? true : false) : false

/** Shows an intersection as the one object that it is: `{ a: 1 } & { b: 2 }` → `{ a: 1; b: 2 }` */
export type Flat<T> = { [K in keyof T]: T[K] } & {}

/** A count that can be taken down one level at a time: `2` → `[unknown, unknown]`; `number` → `unknown[]` */
export type Countdown<N, Counted extends unknown[] = []> = number extends N
  ? unknown[]
  : Counted['length'] extends 32
    ? unknown[]
    : N extends Counted['length']
      ? Counted
      : Countdown<N, [...Counted, unknown]>
