import { COPY } from '../symbols.js'

/** Anything that has keys. */
export type Container = Record<PropertyKey, unknown>

export function isObject(value: unknown): value is Container {
  return typeof value === 'object' && value !== null
}

/** Whether a spread is a faithful copy: the fast path of every write. */
export function isSpreadable(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype
}

/** An object literal of any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Container {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value) as Container | null
  if (prototype === Object.prototype || prototype === null) return true
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** The descriptor of an own or inherited key. */
export function describeKey(value: object | null, key: PropertyKey): PropertyDescriptor | null {
  return (
    value && (Object.getOwnPropertyDescriptor(value, key) ?? describeKey(Object.getPrototypeOf(value), key))
  )
}

/** Whether an object keeps all its state in its keys, unlike an array, a Date, a Map or a URL. */
export function isOrdinary(value: object): boolean {
  if (isSpreadable(value) || tagOf(value) === 'Object') return true
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false
  // The platform's tags are implicit or read-only. A class that tags itself uses a getter or a field.
  const tag = describeKey(value, Symbol.toStringTag)
  return COPY in value || (tag !== null && tag.writable !== false)
}

/** Own enumerable keys, symbols too. */
export function enumerableKeys(value: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(value)
  if (symbols.length === 0) return Object.keys(value)
  return [
    ...Object.keys(value),
    ...symbols.filter(key => Object.prototype.propertyIsEnumerable.call(value, key)),
  ]
}
