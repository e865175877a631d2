// The key that `locate` would list last, which is the one that `whereKey` tests.
import type { FalseIfGeneric, IsSubtype, Not } from '../logic.js'
import type { ShapeOf } from './shape.js'
import type { Spelling } from './spelling.js'

/**
 * After a key step. An array turns digits and negative numbers into a position.
 *
 * @example StepKey<string[], -1, 'path'> // number
 */
export type StepKey<Parent, Key, Kind> = Parent extends readonly unknown[]
  ? Key extends number | `${number}`
    ? number
    : Key
  : Kind extends 'indifferent'
    ? Spelling<Parent, Key>
    : Key

/**
 * After a traversal. An object's keys come as strings, even where its type says numbers.
 *
 * @example ChildKey<{ a: 1; 404: 2 }> // 'a' | '404'
 */
export type ChildKey<Parent> = unknown extends Parent
  ? Parent
  : Parent extends readonly unknown[]
    ? number
    : Parent extends ReadonlyMap<infer Key, unknown>
      ? Key
      : Parent extends ReadonlySet<unknown>
        ? number
        : ShapeOf<Parent> extends 'ordinary'
          ? string extends keyof Parent
            ? string
            : `${keyof Parent & (string | number)}`
          : ShapeOf<Parent> extends 'open'
            ? unknown
            : never

/** Where the container is unknown, a predicate must at least be ready for an object's key and an array's. */
export type RefusesKey<Input, Key, WaitFor> = FalseIfGeneric<
  Not<IsSubtype<unknown extends Key ? Key & (string | number) : Key, Input>>,
  WaitFor
>
