// The state after the steps that hold other lenses.
import type { FalseIfGeneric, IsGeneric, IsSubtype } from '../logic.js'
import type { OpenSlot } from './slot.js'
import type { Enter, HasProblem, MayMiss, State, StateOf } from './state.js'
import type { Continue, Run } from './walk.js'

export type BranchingKind = 'or' | 'and' | 'alongside' | 'each'

type Branch<At extends State, Steps> = Continue<
  StateOf<At['focus'], At['slot'], false, 'one', At['key']>,
  Steps
>

/** @example AfterBranches<Start<{ a?: 1; b: 2 }>, 'or', [['a'], ['b']]> // { focus: 1 | 2; miss: false; … } */
export type AfterBranches<At extends State, Kind, Branches extends unknown[]> = Rejoined<
  At,
  Branch<At, Branches[number]>,
  Kind extends 'or' | 'each'
    ? IsGeneric<At['focus'], At> extends true
      ? AllMayMiss<At['focus'], Branches>
      : SomeMemberMayMiss<At['focus'], Branches>
    : Kind extends 'and'
      ? Branches extends [unknown]
        ? MayMiss<Branch<At, Branches[0]>, At>
        : true
      : MayMiss<Branch<At, Branches[number]>, At>,
  Kind extends 'alongside' | 'each' ? 'many' : 'one'
>

export type AfterRequired<At extends State, Steps> = Rejoined<At, Branch<At, Steps>, false, 'one'>

/** After any number of lenses. Only those that lead back to the type they start from leave it known. */
export type AfterSpread<At extends State, Steps, Once extends State = Branch<At, Steps>> = [
  FalseIfGeneric<IsSubtype<Once['focus'], At['focus']>, At>,
  HasProblem<Once, At>,
] extends [true, false]
  ? StateOf<At['focus'], At['slot'], true, At['count'] | SpreadCount<Steps>, At['key'] | Once['key']>
  : Enter<At, OpenSlot, unknown, SpreadCount<Steps>>

type SpreadCount<Steps> = Run<never, Steps>['count'] extends 'one' ? 'one' : 'either'

/** One state for the ends of all branches. */
export type Rejoined<At extends State, Ends extends State, Miss, Counts> = StateOf<
  Ends['focus'],
  Ends['slot'],
  At['miss'] | Miss,
  At['count'] | Ends['count'] | Counts,
  Ends['key'],
  HasProblem<Ends, At> extends true ? Ends['problem'] : never,
  IsGeneric<Ends, At> extends true ? never : Ends['again']
>

/** Members of a union may each be served by a different branch. */
type SomeMemberMayMiss<Focus, Branches extends unknown[]> = Focus extends unknown
  ? AllMayMiss<Focus, Branches>
  : never

type AllMayMiss<Focus, Branches extends unknown[]> = false extends {
  [I in keyof Branches]: MayMiss<Run<Focus, Branches[I]>, Branches>
}[number]
  ? false
  : true
