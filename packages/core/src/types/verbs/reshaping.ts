// The arguments and results of `convert`, `convertAsync`, `ensure`, `assign` and `append`.
import type { StepsOf } from '../lens.js'
import type {
  FalseIfGeneric,
  FitsByConstraint,
  IsGeneric,
  IsIdentical,
  IsNever,
  Not,
  NotInferred,
} from '../logic.js'
import type { KeySlots } from '../walk/keys.js'
import type { ShapeOf } from '../walk/shape.js'
import type { Writable } from '../walk/slot.js'
import type { State } from '../walk/state.js'
import type { Callback, Expected, Hits } from './arguments.js'
import type { EndState, WriteResult } from './data.js'
import type { Location } from './location.js'
import type { CanSee, Edit, Reshaped, Unnamed } from './reshaped.js'

type IsVisible<L> = FalseIfGeneric<false extends CanSee<StepsOf<L>[number]> ? false : true, L>

/** What the callback of `convert` may return: anything, unless the types cannot see where it is stored. */
export type Convertible<S, L> = IsVisible<L> extends true ? unknown : Expected<S, L>['value']

export type MaybePromise<Value> = Value | PromiseLike<Value>

export type Converter<S, L, Result> = Callback<[focus: Expected<S, L>['focus'], keys: Location<S, L>], Result>

/**
 * The data with `New` at each focus. If that changes nothing, the data's type under its own name.
 *
 * @example ConvertResult<{ id: number; at: string }, Optic<['at']>, Date> // { id: number; at: Date }
 */
export type ConvertResult<S, L, New> = NotInferred<Converted<S, L, New>, L>

type Converted<S, L, New> = L extends unknown
  ? IsVisible<L> | Not<KeepsType<S, L, New>> extends true
    ? Reshaped<WriteResult<S, L>, StepsOf<L>, Edit<'convert', New, Fits<S, L, New>>>
    : WriteResult<S, L>
  : never

type Fits<S, L, New> = FitsByConstraint<New, Expected<S, L>['value'], L>

/** Generic data is judged by its constraint, as in `over`. */
type KeepsType<S, L, New> =
  IsGeneric<EndState<S, L>, L> extends true
    ? Fits<S, L, New>
    : FalseIfGeneric<IsIdentical<New, Expected<S, L>['focus']>, L> extends true
      ? Fits<S, L, New>
      : FalseIfGeneric<IsNever<Hits<EndState<S, L>>>, L>

/**
 * The data with no focus absent or `null`, unless `Value` is.
 *
 * @example EnsureResult<{ note?: string | null }, Optic<['note']>, ''> // { note: string }
 */
export type EnsureResult<S, L, Value> = NotInferred<Ensured<S, L, Value>, L>

/** Generic data stays a `T`, so that it can be returned as one. */
type Ensured<S, L, Value> = L extends unknown
  ? IsVisible<L> extends true
    ? Reshaped<WriteResult<S, L>, StepsOf<L>, Edit<'ensure', Filling<Hits<EndState<S, L>>, Value>, true>> &
        (IsGeneric<EndState<S, L>, L> extends true ? WriteResult<S, L> : unknown)
    : WriteResult<S, L>
  : never

type Filling<Focus, Value> = Unnamed<
  Exclude<Focus, null | undefined> | (unknown extends Value ? never : Extract<Value, null | undefined>)
>

/**
 * As `Expected`, for what is added to a focus. `Given` is the type of the fields that the call passes.
 *
 * @example Addable<{ tags?: string[] }, Optic<['tags']>>['item'] // string
 */
export type Addable<S, L, Given = {}> =
  IsGeneric<EndState<S, L>, L> extends true
    ? AddableToEach<EndState<S, L>, Given>
    : AddableTo<Expected<S, L>['focus'], Given, L>

type AddableToEach<End, Given> = End extends State
  ? IsNever<End['problem']> extends true
    ? AddableTo<End['focus'], Given, End>
    : { fields: never; item: never }
  : never

type AddableTo<Focus, Given, WaitFor> =
  IsGeneric<Focus, WaitFor> extends true ? AdditionsToConstraint<Focus, Given> : Additions<Focus, Given>

type AdditionsToConstraint<Focus, Given> = Focus extends unknown ? Additions<Focus, Given> : never

interface Additions<Focus, Given> {
  fields: 'open' extends ShapeOf<Focus>
    ? object
    : [Objects<Focus>] extends [never]
      ? 'The data has no object there'
      : Fields<Objects<Focus>, Given>
  item: 'open' extends ShapeOf<Focus>
    ? unknown
    : 'array' extends ShapeOf<Focus>
      ? Writable<LastElementSlots<Focus>>
      : 'The data has no array there'
}

type Objects<Value> = Value extends unknown
  ? ShapeOf<Value> extends 'ordinary' | 'array'
    ? Value
    : never
  : never

type FieldNames<Value> = Value extends readonly unknown[] ? number : keyof Value

/**
 * Each field must be one that `set` could write. The first half names the keys. The second is there because
 * `assign` stores `undefined` too, which an optional key would let through.
 *
 * @example Fields<{ a: 1; b: 2 }, { a: undefined }> // { a?: 1; b?: 2 } & { a: 1 }
 */
type Fields<Target, Given> = { [Name in FieldNames<Target>]?: Writable<KeySlots<Target, Name>> } & {
  [Name in keyof (Given & {}) as Name & FieldNames<Target> & PropertyKey]: Writable<KeySlots<Target, Name>>
}

/** What each array takes at its end. A tuple with no rest element takes nothing. */
type LastElementSlots<List> = List extends readonly [unknown, ...infer After]
  ? LastElementSlots<After>
  : List extends readonly [...infer Before, infer Last]
    ? { write: Last } | LastElementSlots<Before>
    : List extends readonly unknown[]
      ? { write: number extends List['length'] ? List[number] : never }
      : never
