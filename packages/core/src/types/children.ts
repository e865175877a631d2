// The slots that the traversals reach.
import type { IsTuple } from './elements.js'
import type { Safe } from './logic.js'
import type { ShapeOf } from './shape.js'
import type { NoSlot, OpenSlot, SlotOf } from './slot.js'

export type TraversalKind = 'star' | 'all' | 'some' | 'first' | 'slice'

export type ChildSlots<Parent, Kind> = Parent extends unknown ? SlotsIn<Parent, ShapeOf<Parent>, Kind> : never

type SlotsIn<Parent, Shape, Kind> = Shape extends 'open'
  ? OpenSlot<unknown extends Parent ? Parent : unknown>
  : Parent extends readonly unknown[]
    ? ElementSlots<Parent, Kind>
    : Kind extends 'slice'
      ? NoSlot
      : Shape extends 'ordinary'
        ? ValueSlots<Parent, Exclude<keyof Parent, symbol>, Kind, {} extends Parent ? false : true>
        : Parent extends ReadonlyMap<unknown, infer Value> | ReadonlySet<infer Value>
          ? ChildSlot<Value, Kind, false>
          : NoSlot

type ElementSlots<List extends readonly unknown[], Kind> = [Kind, List] extends [
  'first',
  readonly [infer First, ...unknown[]],
]
  ? ChildSlot<First, Kind, true>
  : IsTuple<List> extends true
    ? { [I in keyof List]-?: ChildSlot<List[I], Kind, true> }[number]
    : ChildSlot<List[number], Kind, false>

type ValueSlots<Parent, Key extends keyof Parent, Kind, Filled> = Key extends unknown
  ? ChildSlot<Required<Parent>[Key], Kind, Filled>
  : never

/** `Filled` says that the parent's type requires a child. */
type ChildSlot<Value, Kind, Filled> = SlotOf<
  Value,
  Safe<Value, Kind>,
  Kind extends 'all' ? false : Kind extends 'slice' ? true : Filled extends true ? false : true,
  Filled
>
