// What the editor offers inside a step. Each is one half of a union, so none of them rejects anything.
import type { SourceIn } from './context.js'
import type { KeySlots } from './keys.js'
import type { Callable, IsGeneric, Primitive } from './logic.js'
import type { Identified } from './pattern.js'

/** For each of `Keys`, the keys that could stand in its place. */
export type KeyHints<C, Keys, Kind = 'path'> = C extends [infer Source, ...unknown[]]
  ? HintsAlong<Source, Keys, Kind, []> extends infer Hints extends string[]
    ? Hints
    : never
  : never

type HintsAlong<Parent, Keys, Kind, Done extends unknown[]> = Keys extends [infer Key, ...infer Rest]
  ? IsGeneric<Parent | Key, Keys> extends true
    ? never
    : HintsAlong<KeySlots<Parent, Key, Kind>['read'], Rest, Kind, [...Done, Names<Parent>]>
  : Done

export type KeyHint<C> = IsGeneric<SourceIn<C>, C> extends true ? never : Names<SourceIn<C>>

type Names<Parent> = Parent extends Primitive | Callable | Identified | readonly unknown[]
  ? never
  : string extends keyof Parent
    ? never
    : keyof Parent & string

/** Gives the predicates in a pattern their parameter types. */
export type PatternHint<C> =
  IsGeneric<SourceIn<C>, C> extends true ? (value: SourceIn<C>) => unknown : PatternFor<SourceIn<C>>

type PatternFor<Value> = unknown extends Value
  ? AnyPattern
  : | ((value: Value) => unknown)
    | Extract<Value, Primitive>
    | PartsFor<Exclude<Value, Primitive | Callable | Identified>>

type AnyPattern = ((value: unknown) => unknown) | { readonly [key: PropertyKey]: AnyPattern }

type PartsFor<Value> =
  ListFor<Extract<Value, readonly unknown[]>> | FieldsFor<Exclude<Value, readonly unknown[]>>

type ListFor<List> = List extends unknown ? { readonly [I in keyof List]: PatternFor<List[I]> } : never

type FieldsFor<Value> = [Value] extends [never]
  ? never
  : { readonly [Key in KeysOfAny<Value>]?: PatternFor<KeySlots<Value, Key>['read']> }

type KeysOfAny<Value> = Value extends unknown ? keyof Value : never
