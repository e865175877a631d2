// The lens of a verb, and the arguments after it.
import type { CallTheStep, LensOn, LensWanted } from '../context.js'
import type { AnyLens } from '../lens.js'
import type { Box, FalseIfGeneric, FitsByConstraint, IsAny, IsGeneric, IsNever, IsSubtype } from '../logic.js'
import type { Focus, GetResult } from '../walk/reading.js'
import type { Writable } from '../walk/slot.js'
import type { HasProblem, State } from '../walk/state.js'
import type { EndState } from './data.js'

/**
 * Any lens if `L` fits `S`, else a sentence that says why not, which the error then quotes.
 *
 * 1. Before `L` is inferred it counts as `never`. That branch tells a lens written in place what data it will meet.
 * 2. An argument that is no lens leaves `L` at its constraint, `AnyLens`.
 *
 * @example LensArgument<{ id: number }, Optic<['di']>> // "The data has no key 'di' there"
 */
export type LensArgument<S, L> =
  IsNever<L> extends true
    ? L | LensOn<DataSoFar<S, L>>
    : AnyLens extends L
      ? FalseIfGeneric<IsLens<S>, L> extends true
        ? LensWanted<'The data comes first, and the lens second'>
        : LensWanted<CallTheStep>
      : Expected<S, L>['lens']

/** Whether a lens was passed where the data belongs. */
export type IsLens<Value> = true extends IsAny<Value> | IsNever<Value> ? false : IsSubtype<Value, AnyLens>

/** `NotInferred<S, L>`, for the time when `L` is still `never`. */
type DataSoFar<S, L> = Box<S>[IsNever<L> extends true ? 'value' : never]

/**
 * A table of what the arguments must be. Parameters are looked up in it because TypeScript checks an argument
 * against the constraint of an open lookup, but not against that of an open condition. That serves generic data.
 *
 * @example Expected<{ id?: number }, Optic<['id']>>['update'] // (focus: number) => number | undefined
 */
export type Expected<S, L> =
  IsGeneric<EndState<S, L>, L> extends true
    ? ExpectedOfEach<EndState<S, L>, S>
    : Expectations<EndState<S, L> & State, S>

/** The same, from the state. */
export type ExpectedAt<End, S, WaitFor> =
  IsGeneric<End, WaitFor> extends true ? ExpectedOfEach<End, S> : Expectations<End & State, S>

interface Expectations<End extends State, S> {
  lens: HasProblem<End, End> extends true ? End['problem'] : LensOn<S>
  focus: Focus<End>
  found: GetResult<End, never>
  value: Writable<End['slot']>
  update: (focus: Focus<End>) => Writable<End['slot']>
  /** Makes a second overload drop out by its arity, so that a wrong key is reported once. */
  unlessWrong: true extends HasProblem<End, End> | FalseIfGeneric<IsLens<S>, End> ? [never] : []
}

/**
 * For generic data, TypeScript makes one table for each member of the constraint, and takes what any of them takes.
 * So a member that the lens misses must take nothing.
 */
type ExpectedOfEach<End, S, AllEnds = End> = End extends State
  ? IsNever<End['problem']> extends true
    ? ExpectedOfMember<End, S, AllEnds>
    : ExpectedOfMiss<End['problem']>
  : never

interface ExpectedOfMember<End extends State, S, AllEnds> extends Omit<Expectations<End, S>, 'update'> {
  update: (focus: SharedFocus<End, AllEnds>) => Writable<End['slot']>
}

interface ExpectedOfMiss<Problem> {
  lens: Problem
  focus: never
  found: never
  value: never
  update: never
  unlessWrong: [never]
}

/** A callback is typed by several signatures only if their parameters are identical. */
type SharedFocus<End, AllEnds> =
  FitsByConstraint<Identities<AllEnds>, Identities<End>, End> extends true ? Focus<End> : Hits<AllEnds>

type Identities<End> = End extends State & { problem: never } ? (focus: Focus<End>) => Focus<End> : never

/** The foci, without the `any` of a member that the lens misses. */
export type Hits<End> = End extends State & { problem: never } ? Focus<End> : never

/**
 * A callback whose result is inferred. It is a condition so that TypeScript fills in what it has inferred so far,
 * and the default of `Result`, before it looks at the callback. That keeps the literals which the data expects.
 */
export type Callback<Parameters extends unknown[], Result> = [Result] extends [unknown]
  ? (...values: Parameters) => Result
  : never
