// The state after `recursive`: its body, run on every type that can reach `self`.
import type { Rejoined } from './branches.js'
import type { IsSubtype, Surely } from './logic.js'
import type { OpenSlot } from './slot.js'
import type { Enter, State } from './state.js'
import type { Run } from './walk.js'

export type AfterRecursive<
  At extends State,
  Body,
  Reached = At['focus'],
  Turns extends unknown[] = [],
  End extends State = Run<Reached, Body>,
> =
  Surely<IsSubtype<End['again'], Reached>, At> extends true
    ? Rejoined<At, Closed<End>, true, 'one'>
    : Turns['length'] extends MaxTurns
      ? Enter<At, OpenSlot, unknown, Run<never, Body>['count']>
      : AfterRecursive<At, Body, Reached | End['again'], [...Turns, unknown]>

/** A type that still grows after this many turns is left unknown. */
type MaxTurns = 12

type Closed<End extends State> = { [Field in keyof State]: Field extends 'again' ? never : End[Field] }
