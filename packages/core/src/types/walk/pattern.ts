// What the patterns of `matching` and the type guards of `filtering` let through.
import type { _ } from '../../symbols.js'
import type { Callable, IsAny, IsNever, IsUnion, Primitive } from '../logic.js'
import type { IsWide, KeySlots } from './keys.js'
import type { BuiltIn } from './shape.js'

/**
 * The part of `Value` that may match.
 *
 * @example Matched<{ is: 'a' } | { is: 'b' }, { is: 'a' }> // { is: 'a' }
 */
export type Matched<Value, Pattern> = unknown extends Pattern
  ? Value
  : Pattern extends typeof _
    ? Value
    : Pattern extends (value: infer Input) => unknown
      ? Passed<Value, Pattern, Input>
      : unknown extends Value
        ? Pattern extends Primitive
          ? Pattern
          : Value
        : MatchedMember<Value, Pattern>

type Passed<Value, Predicate, Input> = [Value] extends [Input]
  ? Predicate extends ((value: Input) => value is infer Proven extends Input)
    ? Narrowed<Value, Proven>
    : Value
  : never

/** As TypeScript narrows by a type guard. */
export type Narrowed<Value, Proven> =
  IsAny<Value> extends true
    ? Proven
    : [Related<Value, Proven>] extends [never]
      ? Value & Proven
      : Related<Value, Proven>

type Related<Value, Proven> = Value extends Proven ? Value : Proven extends Value ? Proven : never

type MatchedMember<Value, Pattern> = Value extends Primitive
  ? Pattern extends Primitive
    ? Narrowed<Value, Pattern>
    : never
  : Pattern extends Primitive | BuiltIn
    ? Related<Value, Pattern>
    : Pattern extends readonly unknown[]
      ? MatchedList<Value, Pattern>
      : Value extends Callable
        ? never
        : MatchedFields<Value, Pattern, keyof Pattern>

type MatchedList<Value, Pattern extends readonly unknown[]> = Value extends readonly unknown[]
  ? [Value['length'] & Pattern['length']] extends [never]
    ? never
    : true extends { [I in keyof Pattern]: IsNever<Matched<Element<Value, I>, Pattern[I]>> }[number]
      ? number extends Pattern['length']
        ? Value
        : never
      : Value
  : [keyof Value] extends [never]
    ? Value
    : never

type Element<List extends readonly unknown[], I> = I extends keyof List ? List[I] : List[number]

type MatchedFields<Value, Pattern, Key extends keyof Pattern> = [Failing<Value, Pattern, Key>] extends [never]
  ? Refined<Value, Pattern, Narrowing<Value, Pattern, Key>>
  : never

type Field<Value, Pattern, Key extends keyof Pattern> = Matched<KeySlots<Value, Key>['read'], Pattern[Key]>

type Failing<Value, Pattern, Key extends keyof Pattern> = Key extends unknown
  ? IsWide<Key> extends true
    ? never
    : [false, true] extends [IsNever<Extract<Pattern[Key], undefined>>, KeySlots<Value, Key>['absent']]
      ? never
      : [Field<Value, Pattern, Key>] extends [never]
        ? Key
        : never
  : never

/** A literal narrows no field: after `{ done: false }` it must still be possible to write `true`. */
type Narrowing<Value, Pattern, Key extends keyof Pattern> = Key extends keyof Value
  ? Pattern[Key] extends object
    ? [KeySlots<Value, Key>['read']] extends [Field<Value, Pattern, Key>]
      ? never
      : Key
    : never
  : never

type Refined<Value, Pattern, Key extends keyof Pattern> = [Key] extends [never]
  ? Value
  : { [K in keyof Value]: K extends Key ? Field<Value, Pattern, K> : Value[K] }

/**
 * The values that are certain to match.
 *
 * @example Certain<{ is: 'a' }> // any object whose `is` is 'a', but none for { is: string }
 */
export type Certain<Pattern> = unknown extends Pattern
  ? never
  : [Pattern] extends [typeof _]
    ? unknown
    : true extends IsUnion<Pattern>
      ? never
      : Pattern extends Callable | BuiltIn | bigint
        ? never
        : Pattern extends PropertyKey
          ? IsWide<Pattern> extends true
            ? never
            : Pattern
          : Pattern extends Primitive
            ? Pattern
            : Pattern extends readonly unknown[]
              ? { readonly [I in keyof Pattern]: Certain<Pattern[I]> }
              : object & { [K in keyof Pattern]-?: Certain<Pattern[K]> & ({} | null) }
