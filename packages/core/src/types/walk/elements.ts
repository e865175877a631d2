// The slot at a position in an array or tuple.
import type { KeyedSlot, NoSlot } from './slot.js'

/** @example ElementSlot<['a', 'b'], -1> // { read: 'b'; write: 'b'; absent: false; needed: true; found: true } */
export type ElementSlot<List extends readonly unknown[], Position extends number> = number extends Position
  ? KeyedSlot<List, List[number], true, IsTuple<List>>
  : `${Position}` extends `-${infer Distance}`
    ? FromEnd<List, Distance>
    : `${Position}` extends keyof List
      ? List extends { [Key in `${Position}`]: unknown }
        ? KeyedSlot<List, List[Position], false, true>
        : KeyedSlot<List, List[Position], true>
      : number extends List['length']
        ? KeyedSlot<List, List[Position], true>
        : NoSlot

export type IsTuple<List extends readonly unknown[]> =
  [] extends Readonly<List>
    ? false
    : List extends readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]
      ? true
      : false

type FromEnd<
  List extends readonly unknown[],
  Distance,
  Passed extends unknown[] = [unknown],
> = List extends readonly [...infer Before, infer Last]
  ? `${Passed['length']}` extends Distance
    ? KeyedSlot<List, Last, false, true>
    : FromEnd<Before, Distance, [...Passed, unknown]>
  : List extends readonly []
    ? NoSlot
    : [`${Passed['length']}`, IsTuple<List>] extends [Distance, true]
      ? KeyedSlot<List, Required<List>[number], false, true>
      : KeyedSlot<List, List[number], true, IsTuple<List>>
