// What the helpers take a type to be. A class with no private member cannot be told from a plain object.
// The result types spell out `X[]` each time: only that form is expanded on demand, as a type such as JSON needs.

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

/** Whether `star` finds the children of `T` under its keys. */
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

/** Whether `T` may be a plain object. Mapping its keys loses a private member, which gives a class away. */
export type IsRecord<T> =
  HasKeys<T> extends true ? ({ [K in keyof T]: T[K] } extends T ? true : false) : false

/** Shows an intersection as the one object that it is. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}

/** A count that can be taken down one level at a time: a tuple, or `unknown[]` for a number that is not known. */
export type Countdown<N, Counted extends unknown[] = []> = number extends N
  ? unknown[]
  : Counted['length'] extends 32
    ? unknown[]
    : N extends Counted['length']
      ? Counted
      : Countdown<N, [...Counted, unknown]>
