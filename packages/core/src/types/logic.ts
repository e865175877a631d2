// Questions about types that get an answer even inside a user's generic function.

/** In place of the usual `[T]`, which waits for type parameters and costs a copy of every array method. */
export interface Box<out T> {
  value: T
}

export type IsSubtype<A, B> = Box<A> extends Box<B> ? true : false

export type IsNever<T> = Box<T> extends Box<never> ? true : false

export type IsAny<T> = unknown extends T ? (0 extends 1 & T ? true : false) : false

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

/** `true` as soon as `T` is known. One value for every `T`, so that what depends on it is computed once. */
export type Known<T> = never extends T ? true : never

/**
 * Whether `T` still waits for a type parameter. `Ready` must be a parameter of the calling type that is known
 * once a call is. With a literal there, the answer would be given where the question is written: always yes.
 */
export type IsGeneric<T, Ready> = IsUnmarked<T, Known<Ready>>

type IsUnmarked<T, Go> =
  Marked<T, Go> extends Box<{ settled?: infer Mark }> ? (unknown extends Mark ? true : false) : never

/** A mapped type has no keys until they can be computed. */
type Marked<T, Go> = Go extends true
  ? Box<{ [Key in Known<T> extends true ? 'settled' : never]: true }>
  : never

/** `Answer`, or `false` if it cannot be given yet. */
export type Surely<Answer, Ready> = IsGeneric<Answer, Ready> extends true ? false : Answer

export type Not<Answer> = Answer extends true ? false : true

/** `T` as a result shows it: `any` becomes `unknown`. */
export type Safe<T, Ready> = Surely<IsAny<T>, Ready> extends true ? unknown : T

/** `T` without `undefined`. A type parameter stays as it is written. */
export type Defined<T, Ready> =
  IsGeneric<T, Ready> extends true
    ? Box<T> extends Box<infer Rest | undefined>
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
