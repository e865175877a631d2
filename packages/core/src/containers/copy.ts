import { COPY } from '../symbols.js'
import { type Container, isObject } from './kinds.js'

/** Unlike assignment, this runs no setter, so `__proto__` is a key like any other. */
export function define<T extends object>(target: T, key: PropertyKey, value: unknown): T {
  return Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
}

/**
 * A shallow copy with the prototype and the own enumerable keys of `source`.
 * `blank` brings what keys cannot: an array's length, or the entries of a Map or Set.
 */
export function copy<T extends object>(source: T, blank?: object): T {
  if (COPY in source) {
    const made = (source[COPY] as () => unknown)()
    if (isObject(made) && made !== source) return made as T
    throw new TypeError('[COPY]() must return a new object')
  }
  const keys = { ...source }
  const made = blank ? Object.defineProperties(blank, Object.getOwnPropertyDescriptors(keys)) : keys
  return Object.setPrototypeOf(made, Object.getPrototypeOf(source)) as T
}

/** A copy of an array, subclasses included, that holds `items` instead. */
export function copyWithItems(source: unknown[], items: unknown[]): unknown[] {
  if (Object.getPrototypeOf(source) === Array.prototype) return items
  const made = copy(source, [])
  made.length = 0
  return Object.assign(made, items, { length: items.length })
}

/** The elements as a plain array, without calling the constructor of a subclass. */
export function itemsOf(source: readonly unknown[]): unknown[] {
  return Object.getPrototypeOf(source) === Array.prototype ? source.slice() : Array.from(source)
}

/** For a fresh plain object: `define`, by a fast assignment wherever no inherited key could interfere. */
export function put(target: Container, key: PropertyKey, value: unknown): Container {
  if (key in Object.prototype) return define(target, key, value)
  target[key] = value
  return target
}

/**
 * Spreading this first keeps V8 from cloning the next object's layout: on Node 20, adding a key to a clone takes
 * several times as long. A minifier would drop a literal.
 */
export let nothing: object | undefined = undefined

/** A copy of a plain object, with `value` at `key`. */
export function copyWith(source: Container, key: PropertyKey, value: unknown): Container {
  return put({ ...nothing, ...source }, key, value)
}

export function copyWithout(source: Container, key: PropertyKey): Container {
  const { [key]: _dropped, ...rest } = source
  return rest
}
