// What is known about the data after some of a lens's steps.
import type { AnyAsUnknown, FalseIfGeneric, Not } from '../logic.js'
import type { Slot, SlotOf } from './slot.js'

/** `either` is for a lens that is known only at run time. */
type Count = 'one' | 'many' | 'either'

export interface State {
  focus: unknown
  /** The places that hold the focus. */
  slot: Slot
  /** Includes `true` once a step may miss. */
  miss: boolean
  /** The counts of the steps so far. */
  count: Count
  /** The key that holds the focus. `never` at the root. */
  key: unknown
  /** Why the lens does not fit, as a sentence. `never` while it does. */
  problem: string
  /** The values that reach the `self` of a `recursive`. */
  again: unknown
}

/** An alias evaluates its arguments at once. An interface would pile up one pending type for each key. */
export type StateOf<Focus, Slots, Miss, Counts, Key, Problem = never, Again = never> = {
  focus: Focus
  slot: Slots
  miss: Miss
  count: Counts
  key: Key
  problem: Problem
  again: Again
}

/** The state before the first step. */
export type Start<Data, WaitFor, Key = never> = StateOf<
  Data,
  SlotOf<Data, AnyAsUnknown<Data, WaitFor>, false>,
  false,
  'one',
  Key
>

/** The state in `Slots`. It is a problem if there is a focus, and none of its types has such a slot. */
export type Enter<
  At extends State,
  Slots extends Slot,
  Key = unknown,
  Counts = 'one',
  Problem = never,
> = StateOf<
  Slots['read'],
  Slots,
  At['miss'] | Slots['absent'],
  At['count'] | Counts,
  Key,
  UnlessFound<Slots, Problem>
>

export type UnlessFound<Slots extends Slot, Problem> = [Slots] extends [never]
  ? never
  : true extends Slots['found']
    ? never
    : Problem

/** The state of a lens that does not fit. No further step is run. */
export type Fail<At extends State, Problem> = StateOf<unknown, never, true, At['count'], never, Problem>

export type HasProblem<At extends State, WaitFor> = FalseIfGeneric<
  [At['problem']] extends [never] ? false : true,
  WaitFor
>

export type MayMiss<At extends State, WaitFor> = Not<
  FalseIfGeneric<true extends At['miss'] ? false : true, WaitFor>
>

/** @example CountOf<'one' | 'many'> // 'many' */
export type CountOf<Counts> = 'many' extends Counts ? 'many' : 'either' extends Counts ? 'either' : 'one'
