// The parameters and results of the verbs.
import type { REMOVE } from '../symbols.js'
import type { LensOn } from './context.js'
import type { SourceOf } from './contract.js'
import type { Accepts, DeclaredKind } from './conversions.js'
import type { StepsOf } from './lens.js'
import type { Box, IsGeneric, IsNever, Not, Safe, Surely } from './logic.js'
import type { Focus, Found, Got } from './reading.js'
import type { Without } from './removal.js'
import type { Writable } from './slot.js'
import type { CountOf, HasProblem, State } from './state.js'
import type { Run } from './walk.js'

/**
 * The data's own type. If the lens was declared for another, that one: then a literal is checked against it
 * as in an assignment, and other data gets TypeScript's own account of the difference.
 */
export type Data<S, L> = IsNever<L> extends true ? S : Taken<S, StepsOf<L>>['data']

type Taken<S, Steps> = Steps extends [infer First, ...unknown[]]
  ? Surely<Refuses<First, S>, Steps> extends true
    ? Taking<SourceOf<Steps>, Steps>
    : Taking<S, Steps>
  : Taking<S, Steps>

type Taking<S, Ready> = { data: S; result: Safe<S, Ready> }

type Refuses<Step, S> = Step extends [infer Kind extends DeclaredKind, infer Source, ...unknown[]]
  ? Not<Accepts<Kind, Source, S>>
  : false

export type End<S, L> = Run<Data<S, L>, StepsOf<L>>

/**
 * `L` if it fits `S`, else a sentence that says why not. Before `L` is inferred it counts as `never`,
 * and the first branch tells a lens that is written in place what data it will meet.
 */
export type Fitting<S, L> =
  IsNever<L> extends true ? L | LensOn<Uninferred<S, L>> : Demands<End<S, L>, S, L>['lens']

/** `S`, to be inferred from the data alone. `NoInfer` would show in the types of callbacks. */
type Uninferred<S, L> = Box<S>[IsNever<L> extends true ? 'value' : never]

/**
 * Parameters are looked up in this table because TypeScript checks an argument against the constraint
 * of an open lookup, but not against that of an open condition. That is what serves generic data.
 */
export type Demands<Ends, S, Ready> =
  IsGeneric<Ends, Ready> extends true ? DemandsOfEach<Ends, S> : DemandsOfAll<Ends & State, S>

type DemandsOfEach<Ends, S> = Ends extends State ? DemandsOfAll<Ends, S> : never

type DemandsOfAll<Ends extends State, S> = {
  lens: HasProblem<Ends, Ends> extends true ? Ends['problem'] : LensOn<S>
  focus: Focus<Ends>
  found: Got<Ends, never>
  value: Writable<Ends['slot']>
  update: (focus: Focus<Ends>) => Writable<Ends['slot']>
  /** Makes a second overload drop out by its arity, so that a wrong key is reported once. */
  unlessWrong: HasProblem<Ends, Ends> extends true ? [never] : []
}

export type Demanded<S, L, What extends keyof DemandsOfAll<State, S>> = Demands<End<S, L>, S, L>[What]

export type Written<S, L> = Taken<S, StepsOf<L>>['result']

export type Removed<S, L, Ends = End<S, L>> = Ends extends State
  ? true extends Ends['slot']['needed']
    ? Without<Data<S, L>, StepsOf<L>>
    : Written<S, L>
  : never

/**
 * In `lenses.reduce(remove, data)`, TypeScript infers from the last overload with each type parameter at its
 * constraint. That result would be `unknown`; `never` leaves it to the data.
 */
export type Reduced<Called, Result> = boolean extends Called ? never : Result

export type Answer<Value> = readonly [result: unknown, next: Value] | typeof REMOVE

/** A condition, so that TypeScript fills in what it has inferred before it looks at the callback. */
export type Answering<Value, A> = [A] extends [unknown] ? (focus: Value) => A : never

/** The first half of what `getAndUpdate` returns. */
export type Results<Ends, A> = Ends extends State
  ? | Found<Ends, Safe<A extends readonly [infer Result, unknown] ? Result : Focus<Ends>, Ends>>
    | (CountOf<Ends['count']> extends 'many' ? never : true extends Ends['miss'] ? undefined : never)
  : never
