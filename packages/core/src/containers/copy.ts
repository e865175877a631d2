import { COPY } from '../symbols.js'
import { type Container, enumerableKeys, isObject } from './kinds.js'

/** Unlike assignment, this runs no setter, so `__proto__` is a key like any other. */
export function define<T extends object>(target: T, key: PropertyKey, value: unknown): T {
  return Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
}

/** Whether `spread` keeps an own `__proto__` key. One that a tool has lowered to assignments sets the prototype. */
export function keepsProtoKey(spread: (source: Container) => object): boolean {
  return Object.hasOwn(spread(JSON.parse('{"__proto__":0}') as Container), '__proto__')
}

export const spreadsNatively: boolean = /* @__PURE__ */ keepsProtoKey(({ ...rest }) => ({ ...rest }))

/**
 * A plain object with these keys of `source`. While it has no prototype no key is special to it, and it is
 * a hash table from the start, which spares a large one a thousand shapes on the way there.
 */
export function copyKeys(source: Container, keys: readonly PropertyKey[]): Container {
  const made = Object.create(null) as Container
  for (const key of keys) made[key] = source[key]
  return Object.setPrototypeOf(made, Object.prototype) as Container
}

/** `{ ...source }`, whatever a tool has made of that syntax. */
export function spread(source: Container): Container {
  return spreadsNatively || !Object.hasOwn(source, '__proto__')
    ? { ...source }
    : copyKeys(source, enumerableKeys(source))
}

/**
 * As `spread`, for an object that is written to under an integer key. V8 copies a table of such ids as one block, but
 * only at a spread that has met few shapes.
 */
export function spreadTable(source: Container): Container {
  return spreadsNatively ? { ...source } : spread(source)
}

/** A shallow copy with the prototype and the own enumerable keys of `source`. */
export function copy<T extends object>(source: T): T {
  if (!(COPY in source))
    return Object.setPrototypeOf(spread(source as Container), Object.getPrototypeOf(source)) as T
  const made = (source[COPY] as () => unknown)()
  if (isObject(made) && made !== source) return made as T
  throw new TypeError('[COPY]() must return a new object')
}

/** As `copy`, for an array, a Map or a Set. `blank` is an empty one, which brings what keys cannot. */
export function copyInto<T extends object>(source: T, blank: object): T {
  const made = copy(source)
  if (COPY in source) return made
  Object.defineProperties(blank, Object.getOwnPropertyDescriptors(made))
  return Object.setPrototypeOf(blank, Object.getPrototypeOf(source)) as T
}

/** A copy of an array, subclasses included, that holds `items` instead. */
export function copyWithItems(source: unknown[], items: unknown[]): unknown[] {
  // V8 answers the first test from the array's shape, where the second alone is a slow call.
  if (isPlainArray(source) || Object.getPrototypeOf(source) === Array.prototype) return items
  const made = copyInto(source, [])
  made.length = 0
  return Object.assign(made, items, { length: items.length })
}

/** Whether `slice` copies an array by itself. With its own `constructor` it would call that. */
export function isPlainArray(array: readonly unknown[]): boolean {
  return array.constructor === Array && Object.getPrototypeOf(array) === Array.prototype
}

/** Whether `key` names an element that an assignment to `itemsOf(array)` replaces as `path(key)` would. */
export function isPlainIndex(array: readonly unknown[], key: PropertyKey): boolean {
  return typeof key === 'number' && key >= 0 && key < array.length && isPlainArray(array)
}

/** The elements as a plain array, without calling anything that the array or its class defines. */
export function itemsOf(source: readonly unknown[]): unknown[] {
  // V8 inlines a call of the method, but not `slice.call(source)`.
  if (isPlainArray(source) && source.slice === Array.prototype.slice) return source.slice()
  return Array.from({ length: source.length }, (_item, i) => source[i])
}

/** For a fresh plain object: `define`, by a fast assignment wherever no inherited key could interfere. */
export function put(target: Container, key: PropertyKey, value: unknown): Container {
  if (key in Object.prototype) return define(target, key, value)
  target[key] = value
  return target
}

/** Whether a key may spell an integer. The digits have the codes 48 to 57. */
export function startsWithDigit(key: string): boolean {
  const first = key.charCodeAt(0)
  return first < 58 && first > 47
}

/** A copy of a plain object, with `value` at `key`. */
export function copyWith(source: Container, key: PropertyKey, value: unknown): Container {
  const isId = typeof key === 'number' || (typeof key === 'string' && startsWithDigit(key))
  return put((isId ? spreadTable : spread)(source), key, value)
}

export function copyWithout(source: Container, key: PropertyKey): Container {
  if (!spreadsNatively) {
    const made = spread(source)
    delete made[key]
    return made
  }
  const { [key]: _dropped, ...rest } = source
  return rest
}
