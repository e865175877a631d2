// A slot is one place that a step may reach. A step over a union, or over several children, gives a union of them.
import type { AnyAsUnknown, Defined, FalseIfGeneric, IsSubtype, OnceKnown } from '../logic.js'

export interface Slot {
  read: unknown
  write: unknown
  /** Whether it may hold nothing. */
  absent: boolean
  /** Whether its parent's type requires it, so that removing it changes that type. */
  needed: boolean
  /** Whether the parent's type has it at all. */
  found: boolean
}

export type SlotOf<Read, Write, Absent, Needed = false, Found = true> = {
  read: Read
  write: Write
  absent: Absent
  needed: Needed
  found: Found
}

export type NoSlot = SlotOf<never, unknown, true, false, false>

/** A slot in data of which nothing is known. `Read` is `unknown`, or the data's own `any`. */
export type OpenSlot<Read = unknown> = SlotOf<Read, unknown, true>

/** The slot of a key of `Parent`, where `undefined` counts as absent. */
export type KeyedSlot<Parent, Value, Absent, Needed = false, Write = Value> = Keyed<
  OnceKnown<Parent>,
  Value,
  Absent,
  Needed,
  Write
>

type Keyed<WaitFor, Value, Absent, Needed, Write> = WaitFor extends true
  ? SlotOf<
      Defined<Value, WaitFor>,
      AnyAsUnknown<Write, WaitFor>,
      Absent | FalseIfGeneric<IsSubtype<undefined, Value>, WaitFor>,
      Needed
    >
  : never

/**
 * What every one of the slots accepts.
 *
 * @example Writable<{ write: 1 | 2 } | { write: 2 | 3 }> // 2
 */
export type Writable<Slots> = (
  Slots extends { write: unknown } ? (value: Slots['write']) => void : never
) extends (value: infer Value) => void
  ? Value
  : never
