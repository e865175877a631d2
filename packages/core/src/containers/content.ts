// What there is to compare in an object. Equality and fingerprints both ask here, so they agree.
import {
  type Container,
  enumerableKeys,
  isClassless,
  isImmutableJs,
  isPlainObject,
  isValueObject,
  kindOf,
  tagOf,
} from './kinds.js'

/**
 * How the content is read. With `none`, the object equals only itself.
 * A value object has its JSON, and beside that either an `equals` method or own `state`.
 */
export type Content =
  | 'keys'
  | 'items'
  | 'entries'
  | 'members'
  | 'element'
  | 'time'
  | 'text'
  | 'bytes'
  | 'equals'
  | 'state'
  | 'none'

/** Tells that an instance has more state than it shows. */
export type Hides = (instance: object) => boolean

/** An array counts for more steps than a key does, because `diff` comes back to it from each array around it. */
export const ARRAY_STEPS = 64

export function contentOf(value: Container, hides: Hides | undefined): Content {
  if (Object.getPrototypeOf(value) === Array.prototype && Array.isArray(value)) return 'items'
  if (isPlainObject(value)) return 'keys'
  // React's components and contexts are told apart by identity.
  if (isClassless(value)) return 'props' in value ? 'element' : 'none'
  const kind = kindOf(value)
  if (kind === 'opaque') {
    if (ArrayBuffer.isView(value)) return 'bytes'
    if (['RegExp', 'URL'].includes(tagOf(value))) return 'text'
    // Its keys hold its entries, but in a form that `diff` cannot vouch for.
    if (isImmutableJs(value)) return hides ? 'none' : 'keys'
  }
  if (isValueObject(value)) {
    if (typeof (value as Container).equals === 'function') return 'equals'
    // The JSON alone will not do: every secret may print as '[hidden]'.
    return Reflect.ownKeys(value).length > 0 ? 'state' : 'none'
  }
  if (kind === 'opaque') return 'none'
  if (hides && classOf(value) && hides(value)) return 'none'
  return CONTENTS[kind as keyof typeof CONTENTS]
}

const CONTENTS = { ordinary: 'keys', array: 'items', map: 'entries', set: 'members', date: 'time' } as const

/**
 * The prototype, or `undefined` for a plain object, array, Map, Set or Date of any realm.
 * A collection with an `entries` of its own keeps them elsewhere, and counts as an ordinary one.
 */
export function classOf(value: object): object | null | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === null) return null
  if (prototype === Array.prototype) return undefined
  const kind = kindOf(value)
  if (kind === 'opaque') return prototype
  const isBase =
    kind === 'array'
      ? Array.isArray(prototype)
      : kind === 'ordinary'
        ? isClassless(value)
        : Object.hasOwn(prototype, kind === 'date' ? 'getTime' : 'entries') || Object.hasOwn(value, 'entries')
  return isBase ? undefined : prototype
}

/** The keys that an instance of a subclass has beside its items, entries or time. */
export function fieldsOf(value: object): PropertyKey[] {
  const keys = enumerableKeys(value)
  return Array.isArray(value) ? keys.filter(key => typeof key === 'symbol' || !/^\d+$/.test(key)) : keys
}

/** A Map's entries or a Set's members as an ordinary Map, read through the public methods. */
export function entriesOf(collection: object, content: Content): Map<unknown, unknown> {
  if (content === 'entries') return new Map(collection as Map<unknown, unknown>)
  return new Map(Array.from(collection as Set<unknown>, member => [member, undefined]))
}

export function bytesOf(value: object): Uint8Array {
  const { buffer, byteOffset, byteLength } = value as ArrayBufferView
  return new Uint8Array(buffer, byteOffset, byteLength)
}
