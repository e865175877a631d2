// The parameters and the result of `.to` and `concat`.
import type {
  Built,
  CallTheStep,
  Context,
  KeyIn,
  LensOn,
  LensUnder,
  LensWanted,
  SourceIn,
} from './context.js'
import type { AnyLens, StepsOf } from './lens.js'
import type { AnyAsUnknown, FalseIfGeneric, IsGeneric, IsNever } from './logic.js'
import type { ExpectedAt } from './verbs/arguments.js'
import type { Focus } from './walk/reading.js'
import type { HasProblem, Start, State } from './walk/state.js'
import type { AsState, Continue, Run } from './walk/walk.js'

/**
 * The parameter for the lens that follows those in `Before`. Its branches are those of `LensArgument`.
 *
 * @example Next<[], [Optic<[['on', Order]]>], Optic<['di']>> // "The data has no key 'di' there"
 */
export type Next<C, Before extends unknown[], L> =
  IsNever<L> extends true
    ? L | LensUnder<FocusAfter<C, Before>, KeyAfter<C, Before>>
    : AnyLens extends L
      ? LensWanted<CallTheStep>
      : Judged<C, Before, L>['lens']

/** TypeScript explores each parameter with `C` at its constraint. The short answer there saves most of the work. */
type Judged<C, Before extends unknown[], L> = C extends unknown
  ? Context extends C
    ? { lens: LensOn<unknown> }
    : ExpectedAt<WithoutData<[...Before, L]>, FocusAfter<C, Before>, Before>
  : never

type FocusAfter<C, Before> = [C] extends [[]]
  ? OrUnknown<Focus<WithoutData<Before>>, Before>
  : Focus<InContext<C, Before>>

type KeyAfter<C, Before> = [C] extends [[]]
  ? OrUnknown<KeyAt<WithoutData<Before>>, Before>
  : KeyAt<InContext<C, Before>>

type KeyAt<End> = End extends State ? AnyAsUnknown<End['key'], End> : never

type InContext<C, Lenses> = Through<Start<SourceIn<C>, Lenses, KeyIn<C>>, Lenses>

type OrUnknown<T, WaitFor> = FalseIfGeneric<IsNever<T>, WaitFor> extends true ? unknown : T

/**
 * The walk with no data: `never` fits every step, so only what follows an anchor is checked here.
 * The rest is left to the verb, which would otherwise report it a second time.
 */
type WithoutData<Lenses> = Through<Run<never, []>, Lenses>

type Through<At, Lenses> = unknown[] extends Lenses
  ? At
  : Lenses extends [infer First, ...infer Rest]
    ? Through<Continue<At, StepsOf<First>>, Rest>
    : At

/**
 * A lens that was reported here fits anywhere, so that its uses add no more errors.
 *
 * @example Joined<[], [Optic<['tags']>, Optic<[['star']]>]> // Optic<['tags', ['star']]>
 */
export type Joined<C, Lenses extends unknown[]> = Built<
  C,
  HasProblem<AsState<WithoutData<Lenses>>, C> extends true ? [['unknown', 'either']] : Flattened<Lenses>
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
      ? Flattened<Rest, [...Before, ...Spliced<First, Lenses['length']>], After>
      : Lenses extends [...infer Rest, infer Last]
        ? Flattened<Rest, Before, [...Spliced<Last, Lenses['length']>, ...After]>
        : [...Before, ['spread', StepsOf<Lenses[number]>], ...After]

/** The steps of a lens whose type is a parameter cannot be counted, so they stay together as one. */
type Spliced<L, WaitFor> = IsGeneric<L, WaitFor> extends true ? [['then', StepsOf<L>]] : StepsOf<L>

/** Calls that have a signature of their own drop out by arity here, so that an error in one is reported once. */
export type LongOrSpread<Before extends unknown[], Lenses extends unknown[]> = Lenses['length'] extends Arity
  ? []
  : HasProblem<AsState<WithoutData<[...Before, ...Lenses]>>, Lenses> extends true
    ? AsState<WithoutData<[...Before, ...Lenses]>>['problem'][]
    : Lenses[number] extends AnyLens
      ? Lenses
      : LensWanted<CallTheStep>[]

type Arity = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
