// The slots that the traversals reach.
import type { IsTuple } from './elements.js'
import type { Callable, Primitive, Safe } from './logic.js'
import type { NoSlot, OpenSlot, SlotOf } from './slot.js'

export type TraversalKind = 'star' | 'all' | 'some' | 'first' | 'slice'

/** Objects that keep their state out of reach. */
export type Opaque =
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | Promise<unknown>
  | WeakMap<object, unknown>
  | WeakSet<object>

export type ChildSlots<Parent, Kind> = unknown extends Parent
  ? OpenSlot<Parent>
  : Parent extends Primitive | Callable
    ? NoSlot
    : [keyof Parent] extends [never]
      ? OpenSlot
      : Parent extends readonly unknown[]
        ? ElementSlots<Parent, Kind>
        : Kind extends 'slice'
          ? NoSlot
          : Parent extends ReadonlyMap<unknown, infer Value> | ReadonlySet<infer Value>
            ? ChildSlot<Value, Kind, false>
            : Parent extends Opaque
              ? NoSlot
              : ValueSlots<Parent, Exclude<keyof Parent, symbol>, Kind, {} extends Parent ? false : true>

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
