// The state after `recursive`: its body, run on every type that can reach `self`.
import type { FalseIfGeneric, IsSubtype } from '../logic.js'
import type { Rejoined } from './branches.js'
import type { OpenSlot } from './slot.js'
import type { Enter, State } from './state.js'
import type { Run } from './walk.js'

/**
 * Runs the body again until no new type reaches `self`.
 *
 * @example AfterRecursive<Start<1[][]>, [['star'], ['or', [[['self']], []]]]> // { focus: 1[] | 1; … }
 */
export type AfterRecursive<
  At extends State,
  Body,
  Reached = At['focus'],
  Turns extends unknown[] = [],
  End extends State = Run<Reached, Body>,
> =
  FalseIfGeneric<IsSubtype<End['again'], Reached>, At> extends true
    ? Rejoined<At, WithoutAgain<End>, true, 'one'>
    : Turns['length'] extends MaxTurns
      ? Enter<At, OpenSlot, unknown, Run<never, Body>['count']>
      : AfterRecursive<At, Body, Reached | End['again'], [...Turns, unknown]>

/** A type that still grows after this many turns is left unknown. */
type MaxTurns = 12

type WithoutAgain<End extends State> = { [Field in keyof State]: Field extends 'again' ? never : End[Field] }
