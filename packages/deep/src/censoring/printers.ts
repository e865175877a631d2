// An object may print something other than its keys: through `toJSON`, or its own way for `util.inspect`.
import { type Container, isObject } from '../../../core/src/door.js'

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

export type Printer = 'toJSON' | typeof INSPECT

/** What a getter or a printer gives if it throws. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol('failed')

/** A log line must not fail because some getter deep inside a socket does. */
export function read(source: object, key: PropertyKey): unknown {
  try {
    return (source as Container)[key]
  } catch {
    return FAILED
  }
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

/** Gives a stand-in a printer of its own, or with `undefined` leaves the printing to its keys. */
export function pin(standIn: object, printer: Printer, print: (() => unknown) | undefined): void {
  Object.defineProperty(standIn, printer, {
    value: print,
    enumerable: false,
    writable: true,
    configurable: true,
  })
}
