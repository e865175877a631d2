// The state after a key step.
import type { Callable, DeepMutable, FalseIfGeneric, IsNever, IsSubtype, Primitive } from '../logic.js'
import type { KeySlots } from './keys.js'
import type { StepKey } from './last-key.js'
import type { Slot } from './slot.js'
import type { State, StateOf, UnlessFound } from './state.js'

/** @example AfterKey<Start<{ a?: 1 }>, 'a', 'path'> // { focus: 1; miss: boolean; key: 'a'; … } */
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
  ? true extends KeySlots<Parent, Key, Kind>['found']
    ? never
    : UnlessFound<
        KeySlots<Parent, Key, Kind>,
        `The data has no ${Noun<Kind>} ${Name<Key>} there${Advice<Parent, Key, Kind>}`
      >
  : never

/** What to write instead, for the two mistakes that newcomers make. */
type Advice<Parent, Key, Kind> = Kind extends 'entry' | 'index'
  ? ''
  : Key extends `${string}${'.' | '['}${string}`
    ? ': split the keys, or use parsePath'
    : [NonNullable<Parent>, Key] extends [readonly unknown[], number | `${number}`]
      ? ''
      : [NonNullable<Parent>, IsNever<NonNullable<Parent>>] extends [readonly unknown[], false]
        ? '. It is an array: add star() or a position'
        : ''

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

type Widened<Value, Fallback, WaitFor> = true extends
  | FalseIfGeneric<IsSubtype<Fallback, Value>, WaitFor>
  | FalseIfGeneric<IsSubtype<DeepMutable<Fallback>, Value>, WaitFor>
  ? Value
  : Value | Fallback
