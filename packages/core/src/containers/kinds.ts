import { COPY } from '../symbols.js'

/** Anything that has keys. */
export type Container = Record<PropertyKey, unknown>

export function isObject(value: unknown): value is Container {
  return typeof value === 'object' && value !== null
}

export const TAG: typeof Symbol.toStringTag = Symbol.toStringTag

export function hasPlainPrototype(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype
}

/**
 * Whether a spread is a faithful copy: the fast path of every write.
 * The prototype alone does not tell, since Valtio's collections are object literals.
 */
export function isSpreadable(value: object): boolean {
  return hasPlainPrototype(value) && !(value as Container)[TAG]
}

/**
 * Implies `isSpreadable`, and is the quicker test for a walk that meets objects of many shapes:
 * `toString` knows from one bit of a shape that it has no tag, where reading the tag searches its keys.
 */
export function isUntaggedLiteral(value: object): boolean {
  return hasPlainPrototype(value) && Object.prototype.toString.call(value) === '[object Object]'
}

/**
 * Where a value keeps its state, whatever its realm. An `ordinary` object keeps all of it in its keys.
 * An `opaque` one, such as an Error, a URL, a typed array or an Immutable.js collection, does not.
 */
export type ValueKind = 'primitive' | 'array' | 'map' | 'set' | 'date' | 'ordinary' | 'opaque'

/** The one classification behind every step and helper. A function counts as a primitive: it has no keys. */
export function kindOf(value: unknown): ValueKind {
  if (!isObject(value)) return 'primitive'
  if (Array.isArray(value)) return 'array'
  if (isOrdinary(value)) return 'ordinary'
  const isDate = value instanceof Date || (tagOf(value) === 'Date' && 'getTime' in value)
  return collectionKind(value) ?? (isDate ? 'date' : 'opaque')
}

function collectionKind(value: object): 'map' | 'set' | undefined {
  const tag = 'entries' in value && tagOf(value)
  return value instanceof Map || tag === 'Map'
    ? 'map'
    : value instanceof Set || tag === 'Set'
      ? 'set'
      : undefined
}

/** A plain object or a class instance. It is the part of `kindOf` that a write needs, and all that it ships. */
export function isOrdinary(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return false
  if (isSpreadable(value)) return true
  if (collectionKind(value) || ArrayBuffer.isView(value)) return false
  if (!Object.getPrototypeOf(value) || hasPlainPrototype(value) || COPY in value) return true
  if (value instanceof Date || isImmutableJs(value)) return false
  // The platform's tags are implicit or read-only. A class that tags itself uses a getter or a field.
  const tagging = describeKey(value, TAG)
  return tagOf(value) === 'Object' || (!!tagging && tagging.writable !== false && !(value instanceof Error))
}

/** A collection or record of Immutable.js. Its mark is inherited, so no key that came with the data passes for it. */
export function isImmutableJs(value: object): boolean {
  const prototype = (Object.getPrototypeOf(value) ?? {}) as object
  return '@@__IMMUTABLE_ITERABLE__@@' in prototype || '@@__IMMUTABLE_RECORD__@@' in prototype
}

/** An instance that stands for one value, as a Decimal or an ObjectId does: its `toJSON()` gives a primitive. */
export function isValueObject(value: object): boolean {
  if (Array.isArray(value) || hasPlainPrototype(value)) return false
  if (!('toJSON' in value) || inheritsNothing(value)) return false
  // Their `toJSON` would list each byte of a Buffer, or run all of a lazy sequence.
  if (ArrayBuffer.isView(value) || isImmutableJs(value)) return false
  const kind = kindOf(value)
  if (kind !== 'ordinary' && kind !== 'opaque') return false
  try {
    const json = jsonOf(value)
    return Object(json) !== json
  } catch {
    // A class may refuse to be serialized, and is then an instance like any other.
    return false
  }
}

export function jsonOf(value: object): unknown {
  return (value as { toJSON(): unknown }).toJSON()
}

/** Also one that keeps its entries elsewhere, so only its public methods may be used. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || kindOf(value) === 'map'
}

export function isSet(value: unknown): value is Set<unknown> {
  return kindOf(value) === 'set'
}

export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'date'
}

/** An ordinary object of no class: a literal of any realm, a parsed query, `process.env`, a module namespace. */
export function isClassless(value: unknown): value is Container {
  return isOrdinary(value) && inheritsNothing(value as object)
}

/** Data that the deep helpers enter. A React element or component has no class either, but is one whole. */
export function isPlainObject(value: unknown): value is Container {
  return isClassless(value) && typeof value.$$typeof !== 'symbol'
}

function inheritsNothing(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === Object.prototype || prototype === null) return true
  if (!Object.hasOwn(prototype, 'constructor'))
    return Reflect.ownKeys(prototype).length === 0 && inheritsNothing(prototype)
  // Another realm's `Object.prototype`, or the one that Node gives to `process.env`.
  return Object.getPrototypeOf(prototype) === null
    ? Object.hasOwn(prototype, 'isPrototypeOf')
    : prototype === Object.getPrototypeOf((globalThis as { process?: { env?: object } }).process?.env ?? {})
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

/** Own enumerable keys, symbols too. They are added to `keys`, for a caller that has listed the strings already. */
export function enumerableKeys(
  value: object,
  keys: (string | symbol)[] = Object.keys(value),
): (string | symbol)[] {
  for (const key of Object.getOwnPropertySymbols(value))
    if (Object.getOwnPropertyDescriptor(value, key)!.enumerable) keys.push(key)
  return keys
}
