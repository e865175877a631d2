// The kinds of value that the steps tell apart.
import type { Callable, Primitive } from '../logic.js'

/** Objects that keep their state elsewhere than in their keys. */
export type BuiltIn =
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<object, unknown>
  | WeakSet<object>
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | Promise<unknown>

/**
 * The kind of one member of a union. `open` is for types that name no keys: `unknown`, `any`, `object`, `{}`.
 *
 * @example ShapeOf<Date | string[] | null> // 'built-in' | 'array' | 'leaf'
 */
export type ShapeOf<Value> = unknown extends Value
  ? 'open'
  : Value extends Primitive | Callable
    ? 'leaf'
    : [keyof Value] extends [never]
      ? 'open'
      : Value extends readonly unknown[]
        ? 'array'
        : Value extends BuiltIn
          ? 'built-in'
          : 'ordinary'

/** With other contents, and `Readonly` if `Old` is. */
export type LikeMap<Old, Key, Value> = Old extends { clear(): void }
  ? Map<Key, Value>
  : ReadonlyMap<Key, Value>

export type LikeSet<Old, Value> = Old extends { clear(): void } ? Set<Value> : ReadonlySet<Value>
