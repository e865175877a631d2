// Runs the steps of a lens over the type of the data, one at a time.
// A key of `path` is a step by itself. Any other step is a tuple that starts with its name.
import type { DescendantSlot } from '../descendants.js'
import type { FalseIfGeneric, IsGeneric, IsNullable, IsSubtype, OnceKnown } from '../logic.js'
import type { AfterBranches, AfterRequired, AfterSpread, BranchingKind } from './branches.js'
import type { ChildSlots, TraversalKind } from './children.js'
import type {
  Accepts,
  AfterAnchor,
  AfterChecked,
  AfterCustom,
  AfterDeclared,
  AfterIso,
  CallbackKind,
  DeclaredKind,
} from './conversions.js'
import type { AfterKeyGuard, AfterMatching, AfterPredicate, AfterTypeGuard } from './guards.js'
import type { AfterKey, AfterKeyOr } from './key-steps.js'
import type { GenericKeySlot, KeyKind } from './keys.js'
import type { ChildKey } from './last-key.js'
import type { AfterPick } from './pick.js'
import type { AfterRecursive } from './recursion.js'
import type { OpenSlot } from './slot.js'
import type { Enter, Fail, Start, State, StateOf } from './state.js'

/**
 * The state after all the steps.
 *
 * @example Run<{ tags: string[] }, ['tags', ['star']]> // { focus: string; miss: boolean; count: 'one' | 'many'; … }
 */
export type Run<Data, Steps> = AsState<Walk<Steps, Start<Data, OnceKnown<Steps>>>>

/** The same, from a state instead of from the data. */
export type Continue<At, Steps> = AsState<Walk<Steps, At>>

/** Tells TypeScript what it cannot prove of a recursive type. */
export type AsState<End> = End extends State ? End : never

/** A tail call for each step, so that a path may be as long as the run time allows. */
type Walk<Steps, At> = At extends State
  ? Steps extends [infer Step, ...infer Rest]
    ? At['problem'] extends never
      ? Walk<Rest, Advance<Step, At['again'] extends never ? At : Enter<At, OpenSlot>>>
      : At
    : At
  : never

/** One step. It looks inside the focus (`Descend`), brings types of its own (`AfterTypedStep`) or is any other (`Combine`). */
type Advance<Step, At extends State> =
  IsGeneric<Step, At['count']> extends true
    ? Enter<At, GenericKeySlot<At['focus'], Step, At>, Step>
    : IsSubtype<Step, PropertyKey> extends true
      ? LookInside<Step, At>
      : Step extends [KeyKind | TraversalKind | 'keyOr', ...unknown[]]
        ? LookInside<Step, At>
        : Step extends [infer Kind extends DeclaredKind | CallbackKind, infer Input, ...unknown[]]
          ? CheckInput<Step, At, Input, Accepts<Kind, Input, At['focus']>>
          : Combine<Step, At>

/**
 * A step cannot look inside a type parameter. A condition on that parameter stays open, and TypeScript
 * answers questions about an open condition by trying the parameter's constraint.
 */
type LookInside<Step, At extends State> =
  IsGeneric<At['focus'], At['count']> extends true
    ? LookInsideConstraint<Step, At, NonNullable<At['focus']>>
    : Descend<Step, At>

type LookInsideConstraint<Step, At extends State, Focus> = Focus extends unknown
  ? Descend<Step, Refocused<At, Focus>>
  : never

type Refocused<At extends State, Focus> = StateOf<
  Focus,
  At['slot'],
  At['miss'] | IsNullable<At['focus'], At>,
  At['count'],
  At['key']
>

type Descend<Step, At extends State> =
  IsSubtype<Step, PropertyKey> extends true
    ? AfterKey<At, Step, 'path'>
    : Step extends [infer Kind extends KeyKind, infer Key]
      ? AfterKey<At, Key, Kind>
      : Step extends ['keyOr', infer Key, infer Fallback]
        ? AfterKeyOr<At, Key, Fallback>
        : Step extends [infer Kind]
          ? Enter<
              At,
              ChildSlots<At['focus'], Kind>,
              ChildKey<At['focus']>,
              Kind extends 'some' | 'first' ? 'one' : 'many',
              `The data has no ${Kind extends 'slice' ? 'array to slice' : 'children'} there`
            >
          : never

/** Where type parameters lie deep inside both types, nothing can be proved, and the step is let through. */
type CheckInput<Step, At extends State, Input, Verdict> =
  IsGeneric<Verdict, At> extends false
    ? Verdict extends true
      ? AfterTypedStep<Step, At>
      : Misfit<At>
    : IsGeneric<At['focus'], At> extends true
      ? CheckInputConstraint<Step, At, Input, NonNullable<At['focus']>>
      : IsGeneric<Input, At> extends true
        ? Misfit<At>
        : AfterTypedStep<Step, At>

type CheckInputConstraint<Step, At extends State, Input, Focus> = Focus extends unknown
  ? FalseIfGeneric<IsSubtype<Focus, Input>, At> extends true
    ? AfterTypedStep<Step, At>
    : Misfit<At>
  : never

type Misfit<At extends State> = Fail<At, 'A step was written for another type than the data has there'>

type AfterTypedStep<Step, At extends State> = Step extends ['on', infer Source]
  ? AfterAnchor<At, Source>
  : Step extends [infer Kind extends DeclaredKind, unknown, infer Focus]
    ? AfterDeclared<At, Focus, Kind extends 'lens' ? 'one' : 'many'>
    : Step extends ['filtering', unknown, infer Proven]
      ? AfterTypeGuard<At, Proven>
      : Step extends ['iso', unknown, infer Seen, infer Back]
        ? AfterIso<At, Seen, Back>
        : Step extends ['custom', unknown, infer Part]
          ? AfterCustom<At, Part>
          : AfterPredicate<At>

type Combine<Step, At extends State> = Step extends ['matching', infer Pattern]
  ? AfterMatching<At, Pattern>
  : Step extends [infer Kind extends BranchingKind, infer Branches extends unknown[]]
    ? AfterBranches<At, Kind, Branches>
    : Step extends ['required', infer Steps]
      ? AfterRequired<At, Steps>
      : Step extends ['pick', infer Fields, infer Optional]
        ? AfterPick<At, Fields, Optional>
        : Step extends ['checked', infer Input, infer Output]
          ? AfterChecked<At, Input, Output>
          : Step extends ['recursive', infer Body]
            ? AfterRecursive<At, Body>
            : Step extends ['self']
              ? StateOf<never, never, true, At['count'], never, never, At['focus']>
              : Step extends ['then', infer Steps]
                ? Continue<At, Steps>
                : Step extends ['spread', infer Steps]
                  ? AfterSpread<At, Steps>
                  : Step extends ['whereKey', infer Input]
                    ? AfterKeyGuard<At, Input>
                    : Step extends ['descendants', infer Node]
                      ? Enter<At, DescendantSlot<Node>, unknown, 'many'>
                      : Enter<
                          At,
                          OpenSlot,
                          unknown,
                          Step extends ['unknown', infer Counts] ? Counts : 'either'
                        >
