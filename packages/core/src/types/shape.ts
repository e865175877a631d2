// The kinds of value that the steps tell apart.
import type { Callable, Primitive } from './logic.js'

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

/** The kind of one member of a union. `open` is for types that name no keys: `unknown`, `any`, `object`, `{}`. */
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
