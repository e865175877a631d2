// The state after a key step.
import type { KeySlots } from './keys.js'
import type { StepKey } from './last-key.js'
import type { Callable, IsSubtype, Primitive, Surely, Thawed } from './logic.js'
import type { Slot } from './slot.js'
import type { State, StateOf, Unfound } from './state.js'

export type AfterKey<At extends State, Key, Kind> = StateOf<
  KeySlots<At['focus'], Key, Kind>['read'],
  KeySlots<At['focus'], Key, Kind>,
  At['miss'] | KeySlots<At['focus'], Key, Kind>['absent'],
  At['count'],
  StepKey<At['focus'], Key, Kind>,
  WrongKey<At['focus'], Key, Kind>
>

export type AfterKeyOr<
  At extends State,
  Key,
  Fallback,
  Slots extends Slot = KeySlots<At['focus'], Key>,
> = StateOf<
  true extends Slots['absent'] ? Widened<Slots['read'], Fallback, At> : Slots['read'],
  Slots,
  At['miss'] | LacksKeys<At['focus']>,
  At['count'],
  StepKey<At['focus'], Key, 'path'>,
  WrongKey<At['focus'], Key, 'path'>
>

/** Each member of a union of keys must be right by itself. */
type WrongKey<Parent, Key, Kind> = Key extends unknown
  ? Unfound<KeySlots<Parent, Key, Kind>, `The data has no ${Noun<Kind>} ${Name<Key>} there`>
  : never

type Noun<Kind> = Kind extends 'entry' ? 'Map entry' : Kind extends 'index' ? 'array element' : 'key'

type Name<Key> = string extends Key
  ? 'of that type'
  : Key extends string
    ? `'${Key}'`
    : number extends Key
      ? 'of that type'
      : Key extends number
        ? `${Key}`
        : 'of that type'

type LacksKeys<Parent> = unknown extends Parent ? true : Parent extends Primitive | Callable ? true : false

type Widened<Value, Fallback, Ready> = true extends
  Surely<IsSubtype<Fallback, Value>, Ready> | Surely<IsSubtype<Thawed<Fallback>, Value>, Ready>
  ? Value
  : Value | Fallback
