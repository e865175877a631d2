// The slots that the key steps reach.
import type { Callable, DeepMutable, FalseIfGeneric, IsNullable, IsSubtype, Not } from '../logic.js'
import type { ElementSlot } from './elements.js'
import type { ShapeOf } from './shape.js'
import type { KeyedSlot, NoSlot, OpenSlot } from './slot.js'
import type { Spelling } from './spelling.js'

export type KeyKind = 'path' | 'own' | 'index' | 'entry' | 'indifferent'

/**
 * One slot for each member of `Parent` and of `Key`.
 *
 * @example KeySlots<{ a: 1 } | null, 'a'> // { read: 1; write: 1; absent: false; needed: true; found: true } | NoSlot
 */
export type KeySlots<Parent, Key, Kind = 'path'> = Parent extends unknown
  ? SlotsIn<Parent, ShapeOf<Parent>, unknown extends Key ? (Kind extends 'entry' ? Key : string) : Key, Kind>
  : never

type SlotsIn<Parent, Shape, Key, Kind> = Shape extends 'leaf'
  ? NoSlot
  : Shape extends 'open'
    ? OpenSlot<unknown extends Parent ? Parent : unknown>
    : Kind extends 'entry'
      ? EntrySlot<Parent, Key>
      : Shape extends 'array'
        ? Kind extends 'own'
          ? NoSlot
          : ArraySlot<Extract<Parent, readonly unknown[]>, Key>
        : Kind extends 'index'
          ? NoSlot
          : PropertySlot<Parent, Kind extends 'indifferent' ? Spelling<Parent, Key> : Key>

type ArraySlot<List extends readonly unknown[], Key> = Key extends number
  ? ElementSlot<List, Key>
  : Key extends `-${string}`
    ? NoSlot
    : Key extends `${infer Position extends number}`
      ? ElementSlot<List, Position>
      : Key extends 'length'
        ? KeyedSlot<List, List['length'], false, false, never>
        : Key extends keyof unknown[]
          ? NoSlot
          : PropertySlot<List, Key>

type PropertySlot<Parent, Key> = Key extends keyof Parent
  ? DeclaredSlot<Parent, Key>
  : Twin<Key> extends infer Other extends keyof Parent
    ? DeclaredSlot<Parent, Other>
    : IsWide<Key> extends true
      ? OpenSlot
      : NoSlot

/**
 * The other way to write a numeric key.
 *
 * @example Twin<404> // '404'
 */
export type Twin<Key> = Key extends number ? `${Key}` : Key extends `${infer N extends number}` ? N : Key

/**
 * Whether a key's value is known only at run time.
 *
 * @example IsWide<`x-${string}`> // true, but `false` for 'x-id'
 */
export type IsWide<Key> = {} extends { [K in Key & PropertyKey]: never } ? true : false

type DeclaredSlot<Parent, Key extends keyof Parent, Value = Parent[Key]> =
  IsWide<Key> extends true
    ? KeyedSlot<Parent, Value, true>
    : ShapeOf<Parent> extends 'built-in'
      ? Value extends Callable
        ? NoSlot
        : KeyedSlot<Parent, Value, Key extends number ? true : false, false, never>
      : Parent extends Requiring<Key, string extends keyof Parent ? Value : unknown>
        ? KeyedSlot<Parent, Value, false, true>
        : KeyedSlot<
            Parent,
            Value,
            true,
            false,
            HasExactOptionals extends true ? Required<Parent>[Key] : Value
          >

/** Every object seems to have `toString` and the like. In a record, only their type shows that they are not meant. */
type Requiring<Key extends PropertyKey, Value> = { [K in Key]: Value }

type HasExactOptionals = { key: undefined } extends { key?: true } ? false : true

type EntrySlot<Parent, Key> =
  Parent extends ReadonlyMap<infer Declared, infer Value>
    ? FalseIfGeneric<Not<Overlaps<Key, Declared>>, keyof Parent> extends true
      ? NoSlot
      : KeyedSlot<Parent, Value, true>
    : NoSlot

type Overlaps<Key, Declared> = true extends IsSubtype<Key, Declared> | IsSubtype<Declared, Key>
  ? true
  : IsSubtype<DeepMutable<Key>, Declared>

/** The slot of a key that is a type parameter, such as `K extends keyof T`. */
export type GenericKeySlot<Parent, Key, WaitFor> =
  true extends IsNullable<Parent, WaitFor>
    ? KeyedSlot<WaitFor, NonNullable<Parent>[Key & keyof NonNullable<Parent>], true>
    : KeyedSlot<WaitFor, Parent[Key & keyof Parent], FalseIfGeneric<IsSubtype<number, keyof Parent>, WaitFor>>
