// Which types stand for instances, which the helpers leave whole. TypeScript does not say, so the members have to.
// An answer that would wait for a type parameter, as for `{ value: T }`, is no: the result must not wait with it.
import type { FalseIfGeneric } from '../../../core/src/door.js'

/**
 * A class or an interface that plain data would not pass for: it prints itself, or has a method that gives another.
 *
 * `Dayjs` → `true`; `interface Options { log(line: string): void }` → `false`
 */
export type IsSurelyInstance<T> =
  IsWrittenOut<T> extends true
    ? false
    : string extends keyof T
      ? false
      : [keyof T & ('toJSON' | 'toString' | 'valueOf')] extends [never]
        ? FalseIfGeneric<true extends Returns<MethodsOf<T>, T> ? true : false, keyof T>
        : true

/**
 * A class or an interface with a method, or any type with `toJSON`. The helpers ask this of what lies inside the
 * data. The data itself is plain even with a method, since they would do nothing to an instance.
 *
 * `class Money { format(): string }` → `true`; `interface Field { onChange: (text: string) => void }` → `false`
 */
export type HasMethods<T> = T extends
  readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? false
  : T extends object
    ? IsWrittenOut<T> extends true
      ? T extends { toJSON(): unknown }
        ? true
        : false
      : FalseIfGeneric<[MethodsOf<T>] extends [never] ? false : true, keyof T>
    : false

/** Whether `T` is spelt `{ … }`, or is the type of a literal. Only those fit an index signature without having one. */
type IsWrittenOut<T> = T extends Record<string, unknown> ? true : false

type MethodsOf<T> = { [K in keyof T]-?: IsMethod<T[K]> extends true ? T[K] : never }[keyof T]

/**
 * Only a method's parameters are bivariant, which tells it from a field that holds a function. With no parameter
 * the two look alike, and a function that returns nothing is taken for a callback.
 */
type IsMethod<Member> = unknown extends Member
  ? false
  : [Member] extends [(...parameters: infer Taken) => infer Result]
    ? Taken extends []
      ? void extends Result
        ? false
        : true
      : ((first: never) => never) extends Member
        ? true
        : false
    : false

type Returns<Method, T> = Method extends (...parameters: never) => infer Result
  ? unknown extends Result
    ? false
    : [Result] extends [never]
      ? false
      : [Result] extends [T]
        ? true
        : false
  : false
