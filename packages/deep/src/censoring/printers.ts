// An object may print something other than its keys: through `toJSON`, or its own way for `util.inspect`.
import { type Container, isObject } from '../../../core/src/door.js'

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

export type Printer = 'toJSON' | typeof INSPECT

/** What a getter or a printer gives if it throws. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol('failed')

/** A getter is run on `receiver`. */
export function read(source: object, key: PropertyKey, receiver = source): unknown {
  try {
    return receiver === source ? (source as Container)[key] : Reflect.get(source, key, receiver)
  } catch {
    return FAILED
  }
}

/** A getter may cache what it builds, as a request's `headers` does. Run on an heir, it leaves the object as it was. */
export function peek(source: object, key: PropertyKey): unknown {
  const value = Object.hasOwn(source, key) ? FAILED : read(Object.create(source), key)
  const found = value === FAILED || value === undefined ? read(source, key) : value
  // As for `path`, inherited functions and the prototype are not data.
  const isData = Object.hasOwn(source, key) || (typeof found !== 'function' && key !== '__proto__')
  return isData ? found : FAILED
}

export const prints = (source: object, printer: Printer): boolean =>
  typeof read(source, printer) === 'function'

/**
 * What a printer shows. If it makes text out of objects, by the `inspect` that it is handed, it counts as showing those.
 */
export function viewOf(source: object, printer: Printer): unknown {
  const parts: unknown[] = []
  const inspect = (part: unknown): string => {
    if (isObject(part) && part !== source) parts.push(part)
    return ''
  }
  const given = printer === INSPECT ? [2, { depth: 2, stylize: String }, inspect] : ['']
  try {
    const view: unknown = Reflect.apply(read(source, printer) as () => unknown, source, given)
    return typeof view === 'string' && parts.length > 0 ? (parts.length > 1 ? parts : parts[0]) : view
  } catch {
    return FAILED
  }
}

export function setKey(target: object, key: PropertyKey, value: unknown, enumerable = false): boolean {
  return Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}
