// The steps that keep the focus in its place, and narrow it.
import type { FalseIfGeneric, IsGeneric, IsNever, IsSubtype, Not } from '../logic.js'
import type { RefusesKey } from './last-key.js'
import type { Certain, Matched, Narrowed } from './pattern.js'
import type { Slot } from './slot.js'
import type { Fail, State, StateOf } from './state.js'

export type GuardKind = 'matching' | 'filtering' | 'whereKey'

/** @example AfterMatching<Start<1 | 2>, 1> // { focus: 1; miss: boolean; … } */
export type AfterMatching<At extends State, Pattern> = Guarded<
  At,
  Matched<At['focus'], Pattern>,
  Not<FalseIfGeneric<IsSubtype<At['focus'], Certain<Pattern>>, At>>,
  'The pattern can never match the data there'
>

export type AfterTypeGuard<At extends State, Proven> = Guarded<
  At,
  IsGeneric<At['focus'] | Proven, At> extends true ? At['focus'] & Proven : Narrowed<At['focus'], Proven>,
  true,
  'The type guard can never pass the data there',
  At['focus'] & Proven
>

export type AfterPredicate<At extends State> = StateOf<At['focus'], At['slot'], true, At['count'], At['key']>

export type AfterKeyGuard<At extends State, Input> =
  RefusesKey<Input, At['key'], At> extends true
    ? Fail<At, 'The predicate was written for another type of key than the data has there'>
    : AfterPredicate<At>

type Guarded<At extends State, Focus, Miss, Problem, Undecided = At['focus']> =
  IsGeneric<Focus, At> extends true
    ? StateOf<Undecided, At['slot'], At['miss'] | Miss, At['count'], At['key']>
    : [IsNever<Focus>, IsNever<At['focus']>] extends [true, false]
      ? Fail<At, Problem>
      : StateOf<Focus, Holding<At['slot'], Focus, At>, At['miss'] | Miss, At['count'], At['key']>

/** The slots that can hold a value that passed. A write may put into them whatever they were declared to take. */
type Holding<Slots, Focus, WaitFor> = Slots extends Slot
  ? FalseIfGeneric<IsNever<Slots['read'] & Focus>, WaitFor> extends true
    ? never
    : Slots
  : never
