// How a lens that is written in place learns what data it will meet: from the type expected of the call.
import type { AnyLens, Optic } from './lens.js'
import type { FalseIfGeneric, IsGeneric, IsNever, IsSubtype } from './logic.js'
import type { HasProblem } from './walk/state.js'
import type { Run } from './walk/walk.js'

/**
 * `[S]` in a verb, `[S, Under<Key>]` after other steps, `[S, 'declared']` where a `Lens<S, A>` is expected,
 * else `[]`.
 */
export type Context = unknown[]

/** Carries a type for inference alone. Any two of these are compatible. */
export interface Hint<_Carried> {}

/** Any lens, with word for it that it starts from `S`. */
export interface LensOn<S> extends AnyLens {
  readonly '~source'?: Hint<S>
  readonly '~context'?: Hint<[S]>
}

interface Under<Key> {
  key: Key
}

/** The same, with word of the key that holds the `S`. */
export interface LensUnder<S, Key> extends AnyLens {
  readonly '~source'?: Hint<S>
  readonly '~context'?: Hint<[S, Under<Key>]>
}

interface Listener<C, Input> {
  readonly '~source'?: Hint<Input>
  readonly '~context'?: Hint<C>
}

/** While `C` has no inference it counts as `never`. */
export type SourceIn<C> = [C] extends [[]] ? unknown : C extends [infer Source, ...unknown[]] ? Source : never

export type KeyIn<C> = C extends [unknown, Under<infer Key>] ? Key : unknown

/**
 * The lens of `Steps`. The last branch is never taken: `C` and `Input` are inferred there, as in `Inferring`.
 * Where a `Lens<S, A>` is expected, the lens is anchored to `S`, so that `A` can be inferred too.
 *
 * @example Built<[Order, 'declared'], ['id']> // Optic<[['on', Order], 'id']>
 */
export type Built<C, Steps extends unknown[], Input = never> = C extends [unknown, 'declared']
  ? Anchored<C[0], Steps, C>
  : C extends Context
    ? Optic<Steps>
    : Listener<C, Input>

/** What a callback needs of the focus. One that took a generic type from the context has nothing left to prove. */
export type Needed<C, Input> = [
  IsGeneric<SourceIn<C>, C>,
  FalseIfGeneric<IsSubtype<SourceIn<C>, Input>, C>,
] extends [true, true]
  ? unknown
  : Input

type Anchored<Source, Steps extends unknown[], WaitFor> =
  FalseIfGeneric<IsNever<Source>, WaitFor> extends true
    ? Optic<Steps>
    : HasProblem<Run<Source, Steps>, WaitFor> extends true
      ? { problem: Run<Source, Steps>['problem'] }
      : Optic<[['on', Source], ...Steps]>

/**
 * Any lens, where an argument may be none. The error then quotes `Advice`.
 * Such an argument leaves the type parameter that it was to give at its constraint, hence `AnyLens extends L`.
 */
export interface LensWanted<_Advice> extends AnyLens {}

export type CallTheStep = 'A step must be called: write star(), not star'

/** The lens that a step such as `required` holds. It starts from the same data as the step. */
export type InnerLens<C, L> = AnyLens extends L
  ? LensWanted<CallTheStep>
  : L | LensUnder<SourceIn<C>, KeyIn<C>>

/** The same for the branches of `or` and its kin. */
export type InnerLenses<C, Lenses extends AnyLens[]> = AnyLens[] extends Lenses
  ? LensWanted<CallTheStep>[]
  : Lenses | LensUnder<SourceIn<C>, KeyIn<C>>[]
