// The slots that the traversals reach.
import type { AnyAsUnknown } from '../logic.js'
import type { IsTuple } from './elements.js'
import type { ShapeOf } from './shape.js'
import type { NoSlot, OpenSlot, SlotOf } from './slot.js'

export type TraversalKind = 'star' | 'all' | 'some' | 'first' | 'slice'

/** @example ChildSlots<Set<1>, 'star'> // { read: 1; write: 1; absent: true; needed: false; found: true } */
export type ChildSlots<Parent, Kind> = Parent extends unknown ? SlotsIn<Parent, ShapeOf<Parent>, Kind> : never

type SlotsIn<Parent, Shape, Kind> = Shape extends 'open'
  ? OpenSlot<unknown extends Parent ? Parent : unknown>
  : Parent extends readonly unknown[]
    ? ElementSlots<Parent, Kind>
    : Kind extends 'slice'
      ? NoSlot
      : Shape extends 'ordinary'
        ? ValueSlots<Parent, Exclude<keyof Parent, symbol>, Kind, {} extends Parent ? false : true>
        : Parent extends ReadonlyMap<unknown, infer Value>
          ? ChildSlot<Value, Kind, false>
          : Parent extends ReadonlySet<infer Member>
            ? ChildSlot<Member, Kind, false>
            : NoSlot

type ElementSlots<List extends readonly unknown[], Kind> = [Kind, List] extends [
  'first',
  readonly [infer First, ...unknown[]],
]
  ? ChildSlot<First, Kind, true>
  : IsTuple<List> extends true
    ? TupleSlots<List, Kind>
    : ChildSlot<List[number], Kind, false>

/** A tuple is never empty, yet it can do without its rest elements. */
type TupleSlots<List extends readonly unknown[], Kind> = number extends List['length']
  ? List extends readonly [infer First, ...infer After]
    ? ChildSlot<First, Kind, true> | TupleSlots<After, Kind>
    : List extends readonly [...infer Before, infer Last]
      ? ChildSlot<Last, Kind, true> | TupleSlots<Before, Kind>
      : '0' extends keyof List
        ? FixedSlots<List, Kind>
        : ChildSlot<List[number], Kind, true, false>
  : FixedSlots<List, Kind>

type FixedSlots<List extends readonly unknown[], Kind> = {
  [I in keyof List]-?: ChildSlot<List[I], Kind, true>
}[number]

type ValueSlots<Parent, Key extends keyof Parent, Kind, Filled> = Key extends unknown
  ? ChildSlot<Required<Parent>[Key], Kind, Filled>
  : never

/** `Filled` says that the parent's type requires a child. */
type ChildSlot<Value, Kind, Filled, Needed = Filled> = SlotOf<
  Value,
  AnyAsUnknown<Value, Kind>,
  Kind extends 'all' ? false : Kind extends 'slice' ? true : Filled extends true ? false : true,
  Needed
>
