// Questions about types that get an answer even inside a user's generic function.
//
// TypeScript leaves a condition open while it waits for a type parameter, and next to nothing can be assigned to an
// open condition. One such question anywhere in a walk would make a verb refuse all generic data. So a question that
// may meet a type parameter goes through `IsGeneric` or `FalseIfGeneric`.

/** In place of the usual `[T]`, which waits for type parameters and costs a copy of every array method. */
export interface Box<out T> {
  value: T
}

export type IsSubtype<A, B> = Box<A> extends Box<B> ? true : false

export type IsNever<T> = Box<T> extends Box<never> ? true : false

export type IsAny<T> = unknown extends T ? (0 extends 1 & T ? true : false) : false

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

/**
 * `true`, but open for as long as `T` is a type parameter.
 * It is one value for every `T`, so what depends on it is worked out once.
 */
export type OnceKnown<T> = never extends T ? true : never

/**
 * Whether `T` still waits for a type parameter of the user's.
 *
 * `WaitFor`, here and wherever it is passed on, only says when to ask. TypeScript works a type out where it is
 * written if it can, and there `T` is always a parameter: one of ours. So pass any parameter of the calling type
 * that is known once the call is. Its value does not matter, but the fewer values it has, the more is cached.
 *
 * @example IsGeneric<T['id'], L> // true, but `false` for `T[]`, which can be looked into
 */
export type IsGeneric<T, WaitFor> = LacksMark<T, OnceKnown<WaitFor>>

type LacksMark<T, Now> =
  Marked<T, Now> extends Box<{ known?: infer Mark }> ? (unknown extends Mark ? true : false) : never

/** A mapped type has no keys until they can be computed. */
type Marked<T, Now> = Now extends true
  ? Box<{ [Key in OnceKnown<T> extends true ? 'known' : never]: true }>
  : never

/**
 * `Answer`, or `false` if it cannot be given yet.
 *
 * @example FalseIfGeneric<IsSubtype<T, string>, L> // false
 */
export type FalseIfGeneric<Answer, WaitFor> = IsGeneric<Answer, WaitFor> extends true ? false : Answer

export type Not<Answer> = Answer extends true ? false : true

/** `T` as a result shows it. */
export type AnyAsUnknown<T, WaitFor> = FalseIfGeneric<IsAny<T>, WaitFor> extends true ? unknown : T

/** `T` without `undefined`. A type parameter stays as it is written. */
export type Defined<T, WaitFor> =
  IsGeneric<T, WaitFor> extends true
    ? Box<T> extends Box<infer Rest | undefined>
      ? Rest
      : T
    : undefined extends T
      ? Exclude<T, undefined>
      : T

/** Undoes the `readonly` that a `const` type parameter adds, for comparing a literal with the data's type. */
export type DeepMutable<T> = T extends Callable ? T : { -readonly [K in keyof T]: DeepMutable<T[K]> }

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void

export type Callable = ((...values: never) => unknown) | (abstract new (...values: never) => unknown)

export type IsNullable<Value, WaitFor> =
  FalseIfGeneric<IsSubtype<null, Value>, WaitFor> | FalseIfGeneric<IsSubtype<undefined, Value>, WaitFor>

/** Whether `A` can be assigned to `B`. A condition forgets the constraints of type parameters, but an `infer` does not. */
export type FitsByConstraint<A, B, WaitFor> = FalseIfGeneric<
  Box<A> extends Box<infer _Fitting extends B> ? true : false,
  WaitFor
>

/** Stricter than being subtypes of each other, which overlooks optional keys and `readonly`. */
export type IsIdentical<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false

/** `T`, but nothing is inferred for it here. `NoInfer` would show in the types of callbacks and results. */
export type NotInferred<T, WaitFor> = Box<T>[OnceKnown<WaitFor> extends true ? 'value' : never]

/**
 * A parameter of type `Wanted`, whose argument's own type is inferred into `Given`.
 * TypeScript infers from both branches of a condition, the one that is never taken too.
 */
export type Inferring<Given, Wanted, WaitFor> = OnceKnown<WaitFor> extends true ? Wanted : Given
