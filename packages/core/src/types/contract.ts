// When a lens built from steps may be called a `Lens<S, A>` or a `Traversal<S, A>`.
import type { FalseIfGeneric, IsSubtype, Not } from './logic.js'
import type { DeclaredKind } from './walk/conversions.js'
import type { Focus } from './walk/reading.js'
import type { Slot } from './walk/slot.js'
import type { CountOf, State } from './walk/state.js'
import type { Run } from './walk/walk.js'

export type Many = 'many: use Traversal instead of Lens'

/** Repeats a part of the contract. TypeScript compares it first, which gives a short error that says what to do. */
export type FociOf<Steps> =
  FalseIfGeneric<IsSubtype<'many', Run<never, Steps>['count']>, Steps> extends true ? Many : 'one'

export interface Terms<out A, out Foci, out Problem = never> {
  readonly problem: Problem
  readonly foci: Foci
  readonly focus: A
}

/**
 * What the walk found, in a form that TypeScript compares with what `Lens` or `Traversal` declares.
 *
 * @example Contract<Run<{ id: number }, ['id']>, number> // Terms<number, 'one'>
 */
export type Contract<End, A> = End extends State
  ? Terms<
      Focus<End>,
      CountOf<End['count']>,
      [End['problem']] extends [never] ? TooWide<End, A> : End['problem']
    >
  : never

/** A wider `A` would let a write store what the data's type forbids. `unknown` is the way to opt out. */
type TooWide<End extends State, A> =
  FalseIfGeneric<unknown extends A ? false : Not<IsSubtype<A, Allowed<End>>>, End> extends true
    ? 'The declared focus is wider than the type in the data'
    : never

/** The same rule between two declared lenses. As a rest parameter it makes TypeScript compare their members. */
export type Stored<A> = unknown extends A ? [never] : [A]

type Allowed<End extends State> =
  End['focus'] | Declared<End['slot']> | (true extends End['miss'] ? undefined : never)

type Declared<Slots> = Slots extends Slot ? (Slots['found'] extends true ? Slots['write'] : never) : never

/** Steps that begin by naming the type of the data. */
export type Anchor<Source = unknown> = [[DeclaredKind, Source, ...unknown[]], ...unknown[]]

export type SourceOf<Steps> = Steps extends Anchor<infer Source> ? Source : unknown
