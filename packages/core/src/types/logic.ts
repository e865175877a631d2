// Questions about types that get an answer even inside a user's generic function.

/** Arrays, because the usual `[A] extends [B]` is put off as soon as either side is a type parameter. */
export type IsSubtype<A, B> = A[] extends B[] ? true : false

export type IsNever<T> = [T] extends [never] ? true : false

export type IsAny<T> = 0 extends 1 & T ? true : false

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

/**
 * Whether `T` still waits for a type parameter. A mapped type has no keys until they can be computed.
 * `Ready` is any type that is known once a call is. Without it the answer would be given here, too early.
 */
export type IsGeneric<T, Ready> =
  Marked<T, Ready> extends { settled?: infer Mark }[] ? (unknown extends Mark ? true : false) : never

type Marked<T, Ready> = [Ready] extends [unknown]
  ? { [Key in [T] extends [unknown] ? 'settled' : never]: true }[]
  : never

/** `Answer`, or `false` if it cannot be given yet. */
export type Surely<Answer, Ready> = IsGeneric<Answer, Ready> extends true ? false : Answer

export type Not<Answer> = Answer extends true ? false : true

/** `T` as a result shows it: `any` becomes `unknown`. */
export type Safe<T, Ready> = Surely<IsAny<T>, Ready> extends true ? unknown : T

/** `T` without `undefined`. A type parameter stays as it is written. */
export type Defined<T, Ready> =
  IsGeneric<T, Ready> extends true
    ? T[] extends (infer Rest | undefined)[]
      ? Rest
      : T
    : undefined extends T
      ? Exclude<T, undefined>
      : T

/** Undoes the `readonly` that a `const` type parameter adds, for comparing a literal with the data's type. */
export type Thawed<T> = T extends Callable ? T : { -readonly [K in keyof T]: Thawed<T[K]> }

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void

export type Callable = ((...values: never) => unknown) | (abstract new (...values: never) => unknown)

export type IsNullable<Value, Ready> =
  Surely<IsSubtype<null, Value>, Ready> | Surely<IsSubtype<undefined, Value>, Ready>
