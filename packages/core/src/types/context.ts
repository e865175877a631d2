// How a lens that is written in place learns what data it will meet: from the type expected of the call.
import type { AnyLens, Optic } from './lens.js'
import type { IsGeneric, IsNever, IsSubtype, Surely } from './logic.js'
import type { HasProblem } from './state.js'
import type { Run } from './walk.js'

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
 * The lens of `Steps`. The last branch is never taken: it is where `C` and `Input` are inferred from.
 * Where a `Lens<S, A>` is expected, the lens is anchored to `S`, so that `A` can be inferred too.
 */
export type Built<C, Steps extends unknown[], Input = never> = C extends [infer Source, 'declared']
  ? Anchored<Source, Steps, C>
  : C extends Context
    ? Optic<Steps>
    : Listener<C, Input>

/** What a callback needs of the focus. One that took a generic type from the context has nothing left to prove. */
export type Needed<C, Input> = [IsGeneric<SourceIn<C>, C>, Surely<IsSubtype<SourceIn<C>, Input>, C>] extends [
  true,
  true,
]
  ? unknown
  : Input

type Anchored<Source, Steps extends unknown[], Ready> =
  Surely<IsNever<Source>, Ready> extends true
    ? Optic<Steps>
    : HasProblem<Run<Source, Steps>, Ready> extends true
      ? { problem: Run<Source, Steps>['problem'] }
      : Optic<[['on', Source], ...Steps]>
