// Reading and writing one key of an object or array.
import type { Key } from '../errors/arguments.js'
import { copy, copyWith, copyWithItems, copyWithout, define, itemsOf } from './copy.js'
import { type Container, describeKey, isImmutableJs, isOrdinary, isSpreadable } from './kinds.js'

/** Reads as `path` does. */
export function lookup(container: Container, key: Key): unknown {
  if (typeof key !== 'number' || key >= 0 || !Array.isArray(container)) return lookupProperty(container, key)
  const slot = slotOf(container, key) as number
  return slot < 0 ? undefined : container[slot]
}

/** An inherited function or `__proto__` is absent. The costly own-key check is kept for those two. */
export function lookupProperty(container: Container, key: Key): unknown {
  const value = container[key]
  return (typeof value === 'function' || key === '__proto__') && !Object.hasOwn(container, key)
    ? undefined
    : value
}

export function lookupOwn(container: Container, key: Key): unknown {
  return Object.prototype.hasOwnProperty.call(container, key) ? container[key] : touch(container, key)
}

/** A reactive proxy must see an absent key read, to tell when it appears. An inherited getter is not run. */
export function touch(container: Container, key: Key): undefined {
  if (!(key in container)) void container[key]
  return undefined
}

/**
 * The key as `container` knows it. In an array an index becomes a number counted from the start,
 * and stays negative only if it lies before the start.
 */
export function slotOf(container: unknown, key: Key): Key {
  if (!Array.isArray(container)) return key
  if (typeof key === 'number') return key < 0 && -key <= container.length ? container.length + key : key
  return typeof key === 'string' && /^(0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key
}

/** Whether there is something to delete, be it `undefined` or a hole. */
export function holds(container: Container, slot: Key): boolean {
  return Array.isArray(container) && typeof slot === 'number'
    ? slot >= 0 && slot < container.length
    : Object.hasOwn(container, slot)
}

/**
 * Whether `slot` has a place without growing an array. An inherited setter is such a place, and so is any key of
 * an Immutable.js collection, so that writing there is `blocked` by `store`, and not passed over as a miss.
 */
export function canStore(container: Container, slot: Key): boolean {
  return Array.isArray(container) && typeof slot === 'number'
    ? holds(container, slot)
    : isSpreadable(container) || canStoreProperty(container, slot)
}

export function canStoreProperty(container: Container, slot: Key): boolean {
  const accessor = accessorOf(container, slot)
  return isOrdinary(container) ? !accessor || !!accessor.set : isImmutableJs(container)
}

/**
 * For a slot that has a value: whether that is a default on the prototype, as in a protobuf message.
 * Storing the same value there is a change, since it makes the key an own one.
 */
export function isInherited(container: Container, slot: Key): boolean {
  return (
    !isSpreadable(container) &&
    isOrdinary(container) &&
    !Object.hasOwn(container, slot) &&
    !accessorOf(container, slot)
  )
}

/** The inherited accessor at `slot`. With a setter it stands for data that lies out of a copy's reach. */
export function accessorOf(container: Container, slot: Key): PropertyDescriptor | undefined {
  const found = slot !== '__proto__' && !Object.hasOwn(container, slot) && describeKey(container, slot)
  return found && 'get' in found ? found : undefined
}

/** A copy that holds `value` at `slot`; `undefined` if that is blocked. */
export function store(container: Container, slot: Key, value: unknown): object | undefined {
  if (!Array.isArray(container) || typeof slot !== 'number')
    return isSpreadable(container) ? copyWith(container, slot, value) : storeProperty(container, slot, value)
  const items = itemsOf(container)
  items[slot] = value
  return copyWithItems(container, items)
}

export function storeProperty(container: Container, key: Key, value: unknown): object | undefined {
  return isOrdinary(container) && !accessorOf(container, key)
    ? define(copy(container), key, value)
    : undefined
}

/** A copy without `slot`; `undefined` if that is blocked. As with `delete`, an inherited key stays, unless it is data. */
export function drop(container: Container, slot: Key): object | undefined {
  if (!holds(container, slot)) return accessorOf(container, slot)?.set ? undefined : container
  if (isSpreadable(container)) return copyWithout(container, slot)
  if (Array.isArray(container) && typeof slot === 'number') {
    const items = itemsOf(container)
    items.splice(slot, 1)
    return copyWithItems(container, items)
  }
  if (!isOrdinary(container)) return undefined
  const made = copy(container)
  delete made[slot]
  return made
}
