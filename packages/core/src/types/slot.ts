// A slot is one place that a step may reach. A step over a union, or over several children, gives a union of them.
import type { Defined, IsSubtype, Known, Safe, Surely } from './logic.js'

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
  Known<Parent>,
  Value,
  Absent,
  Needed,
  Write
>

type Keyed<Ready, Value, Absent, Needed, Write> = Ready extends true
  ? SlotOf<
      Defined<Value, Ready>,
      Safe<Write, Ready>,
      Absent | Surely<IsSubtype<undefined, Value>, Ready>,
      Needed
    >
  : never

/** What every one of the slots accepts. */
export type Writable<Slots> = (Slots extends Slot ? (value: Slots['write']) => void : never) extends (
  value: infer Value,
) => void
  ? Value
  : never
