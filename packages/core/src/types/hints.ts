// The parameters of steps, as the editor sees them. They suggest, and accept anything: the verb does the checking.
// The branch that is never taken is where the argument's own type is inferred. Were that type part of the
// parameter, the `any` that an editor puts in place of the text being typed would swallow the suggestions.
import type { SourceIn } from './context.js'
import type { KeySlots } from './keys.js'
import type { Callable, IsGeneric, Known, Primitive } from './logic.js'
import type { BuiltIn, ShapeOf } from './shape.js'

/** `PropertyKey`, spelt so that it does not absorb the literals beside it. */
type AnyKey = (string & {}) | number | symbol

export type KeysParameter<C, Keys extends PropertyKey[], Kind = 'path'> =
  Known<C> extends true ? (C extends [] ? PropertyKey[] : HintsAlong<SourceIn<C>, Keys, Kind, []>) : Keys

type HintsAlong<Parent, Keys, Kind, Done extends AnyKey[]> = Keys extends [infer Key, ...infer Rest]
  ? IsGeneric<Parent | Key, Keys> extends true
    ? PropertyKey[]
    : HintsAlong<KeySlots<Parent, Key, Kind>['read'], Rest, Kind, [...Done, Names<Parent> | AnyKey]>
  : Keys extends []
    ? Done
    : PropertyKey[]

export type KeyParameter<C, Key> =
  Known<C> extends true ? AnyKey | (IsGeneric<SourceIn<C>, C> extends true ? never : Names<SourceIn<C>>) : Key

type Names<Parent> = Parent extends unknown
  ? ShapeOf<Parent> extends 'ordinary'
    ? string extends keyof Parent
      ? never
      : keyof Parent & string
    : never
  : never

/** Gives the predicates in a pattern their parameter types. */
export type PatternParameter<C, Pattern> =
  Known<C> extends true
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
