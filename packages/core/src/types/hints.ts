// The parameters of steps, as the editor sees them. They suggest, and accept anything: the verb does the checking.
// The argument's own type is inferred in a branch that is never taken, as in `Inferring`. Were it part of the
// parameter, the `any` that an editor puts in place of the text being typed would swallow the suggestions.
import type { SourceIn } from './context.js'
import type { Callable, IsGeneric, OnceKnown, Primitive } from './logic.js'
import type { KeySlots } from './walk/keys.js'
import type { BuiltIn, ShapeOf } from './walk/shape.js'

/** `PropertyKey`, spelt so that it does not absorb the literals beside it. */
type AnyKey = (string & {}) | number | symbol

/**
 * The names are looked up only while a key is `any`, as the one being typed is.
 *
 * @example KeysParameter<[{ a: { b: 1 } }], ['a', any]> // ['a' | AnyKey, 'b' | AnyKey]
 */
export type KeysParameter<C, Keys extends PropertyKey[], Kind = 'path'> = never extends C
  ? C extends []
    ? PropertyKey[]
    : unknown extends Keys[number]
      ? HintsAlong<SourceIn<C>, Keys, Kind, []>
      : PropertyKey[]
  : Keys

type HintsAlong<Parent, Keys, Kind, Done extends AnyKey[]> = Keys extends [infer Key, ...infer Rest]
  ? IsGeneric<Parent | Key, Keys> extends true
    ? PropertyKey[]
    : HintsAlong<KeySlots<Parent, Key, Kind>['read'], Rest, Kind, [...Done, Names<Parent> | AnyKey]>
  : Keys extends []
    ? Done
    : PropertyKey[]

export type KeyParameter<C, Key> =
  OnceKnown<C> extends true
    ? AnyKey | (IsGeneric<SourceIn<C>, C> extends true ? never : Names<SourceIn<C>>)
    : Key

type Names<Parent> = Parent extends unknown
  ? ShapeOf<Parent> extends 'ordinary'
    ? string extends keyof Parent
      ? never
      : keyof Parent & string
    : never
  : never

/**
 * Gives the predicates in a pattern their parameter types.
 *
 * @example PatternParameter<[{ n: 1 }], P> // anything, and among it { n?: 1 | ((value: 1) => unknown) }
 */
export type PatternParameter<C, Pattern> =
  OnceKnown<C> extends true
    ? | {}
      | null
      | undefined
      | (IsGeneric<SourceIn<C>, C> extends true ? (value: SourceIn<C>) => unknown : PatternFor<SourceIn<C>>)
    : Pattern

type PatternFor<Value> = unknown extends Value
  ? AnyPattern
  : | ((value: Value) => unknown)
    | Extract<Value, Primitive>
    | PartsFor<Exclude<Value, Primitive | Callable | BuiltIn>>

type AnyPattern = ((value: unknown) => unknown) | { readonly [key: PropertyKey]: AnyPattern }

type PartsFor<Value> =
  ListFor<Extract<Value, readonly unknown[]>> | FieldsFor<Exclude<Value, readonly unknown[]>>

type ListFor<List> = List extends unknown ? { readonly [I in keyof List]: PatternFor<List[I]> } : never

type FieldsFor<Value> = [Value] extends [never]
  ? never
  : { readonly [Key in KeysOfAny<Value>]?: PatternFor<KeySlots<Value, Key>['read']> }

type KeysOfAny<Value> = Value extends unknown ? keyof Value : never
