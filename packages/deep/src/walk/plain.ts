// Plain objects and arrays: the containers that every helper enters.
import { type Container, copy, copyWide, isPlainObject, isSpreadable } from '../../../core/src/door.js'

export function isBranch(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value)
}

/** Whether `key` is own and enumerable. */
export function showsKey(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key)
}

export function copyPlain(source: Container): Container {
  return isSpreadable(source) ? copyWide(source) : copy(source)
}
