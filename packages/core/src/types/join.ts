// The parameters and the result of `.to` and `concat`.
import type { Built, Context, KeyIn, LensOn, LensUnder, SourceIn } from './context.js'
import type { StepsOf } from './lens.js'
import type { IsGeneric, IsNever, Safe, Surely } from './logic.js'
import type { Focus } from './reading.js'
import type { HasProblem, Start, State } from './state.js'
import type { Demands } from './verbs.js'
import type { Continue, Run } from './walk.js'

/** The lens that follows `Before`. As in `Fitting`, the first branch informs a lens that is written in place. */
export type Next<C, Before extends unknown[], L> =
  IsNever<L> extends true
    ? L | LensUnder<Given<C, Before>, GivenKey<C, Before>>
    : Verdict<C, Before, L>['lens']

/** TypeScript explores each parameter with `C` at its constraint. The short answer there saves most of the work. */
type Verdict<C, Before extends unknown[], L> = C extends unknown
  ? Context extends C
    ? { lens: LensOn<unknown> }
    : Demands<Alone<[...Before, L]>, Given<C, Before>, Before>
  : never

type Given<C, Before> = [C] extends [[]]
  ? OrUnknown<Focus<Alone<Before>>, Before>
  : Focus<InContext<C, Before>>

type GivenKey<C, Before> = [C] extends [[]]
  ? OrUnknown<KeyAt<Alone<Before>>, Before>
  : KeyAt<InContext<C, Before>>

type KeyAt<End> = End extends State ? Safe<End['key'], End> : never

type InContext<C, Lenses> = Through<Start<SourceIn<C>, Lenses, KeyIn<C>>, Lenses>

type OrUnknown<T, Ready> = Surely<IsNever<T>, Ready> extends true ? unknown : T

/**
 * The walk with no data: `never` fits every step, so only what follows an anchor is checked here.
 * The rest is left to the verb, which would otherwise report it a second time.
 */
type Alone<Lenses> = Through<Run<never, []>, Lenses>

type Through<At, Lenses> = unknown[] extends Lenses
  ? At
  : Lenses extends [infer First, ...infer Rest]
    ? Through<Continue<At, StepsOf<First>>, Rest>
    : At

/** A lens that was reported here fits anywhere, so that its uses add no more errors. */
export type Joined<C, Lenses extends unknown[]> = Built<
  C,
  HasProblem<Extract<Alone<Lenses>, State>, C> extends true ? [['unknown', 'either']] : Flattened<Lenses>
>

type Flattened<
  Lenses extends unknown[],
  Before extends unknown[] = [],
  After extends unknown[] = [],
> = unknown[] extends Lenses
  ? [['unknown', 'either']]
  : Lenses extends []
    ? [...Before, ...After]
    : Lenses extends [infer First, ...infer Rest]
      ? Flattened<Rest, [...Before, ...Spliced<First, Lenses>], After>
      : Lenses extends [...infer Rest, infer Last]
        ? Flattened<Rest, Before, [...Spliced<Last, Lenses>, ...After]>
        : [...Before, ['spread', StepsOf<Lenses[number]>], ...After]

/** The steps of a lens whose type is a parameter cannot be counted, so they stay together as one. */
type Spliced<L, Ready> = IsGeneric<L, Ready> extends true ? [['then', StepsOf<L>]] : StepsOf<L>

/** Calls that have a signature of their own drop out by arity here, so that an error in one is reported once. */
export type LongOrSpread<Before extends unknown[], Lenses extends unknown[]> = Lenses['length'] extends Arity
  ? []
  : HasProblem<Extract<Alone<[...Before, ...Lenses]>, State>, Lenses> extends true
    ? Extract<Alone<[...Before, ...Lenses]>, State>['problem'][]
    : Lenses

type Arity = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
