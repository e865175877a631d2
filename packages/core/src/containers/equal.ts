import { MAX_DEPTH } from '../limits.js'
import { type Container, enumerableKeys, isObject, isOrdinary } from './kinds.js'

/** `undefined` stands for "nested too deep to tell", which the caller reports with its own place. */
type Verdict = boolean | undefined

/** As `===`, but `NaN` equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b)
}

/** Deep equality: the same prototypes, and the same keys in any order. */
export function equal(a: unknown, b: unknown, depth = 0): Verdict {
  if (sameValueZero(a, b)) return true
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  if (depth >= MAX_DEPTH) return undefined
  if (Array.isArray(a)) return equalItems(a, b as unknown as unknown[], depth + 1)
  if (a instanceof Map || a instanceof Set) return equalCollections(a, b as unknown as typeof a, depth + 1)
  if (isOrdinary(a)) return equalKeys(a, b, depth + 1)
  if (a instanceof Date) return sameValueZero(+a, +b)
  if (ArrayBuffer.isView(a)) return equalItems(bytesOf(a), bytesOf(b as unknown as ArrayBufferView), depth)
  return (a instanceof RegExp || a instanceof URL) && String(a) === String(b)
}

function equalItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): Verdict {
  let verdict: Verdict = a.length === b.length
  for (let i = 0; verdict && i < a.length; i++) verdict = equal(a[i], b[i], depth)
  return verdict
}

function equalKeys(a: Container, b: Container, depth: number): Verdict {
  const keys = enumerableKeys(a)
  let verdict: Verdict = keys.length === enumerableKeys(b).length
  for (let i = 0; verdict && i < keys.length; i++) {
    const key = keys[i]!
    verdict = Object.hasOwn(b, key) && equal(a[key], b[key], depth)
  }
  return verdict
}

type Collection = Map<unknown, unknown> | Set<unknown>

function equalCollections(a: Collection, b: Collection, depth: number): Verdict {
  if (a.size !== b.size) return false
  const unpaired = [...b.entries()].filter(([key]) => !a.has(key))
  for (const [key, value] of a.entries()) {
    let verdict: Verdict = b.has(key) && (b instanceof Set || equal(value, b.get(key), depth))
    for (let i = 0; verdict === false && !b.has(key) && isObject(key) && i < unpaired.length; i++) {
      const [otherKey, otherValue] = unpaired[i]!
      verdict = equal(key, otherKey, depth) && (b instanceof Set || equal(value, otherValue, depth))
      if (verdict) unpaired.splice(i, 1)
    }
    if (!verdict) return verdict
  }
  return true
}

function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
}
