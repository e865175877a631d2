// Numbers that stand for values while two arrays are lined up. Values that are alike get the same one.
// The converse need not hold: items that were lined up are still compared.
import { isPlainObject } from '../../../core/src/door.js'
import { checkDepth, type Trail } from '../walk/trail.js'

export interface Fingerprinting extends Trail {
  /** Those of arrays, which would otherwise be worked out again for each array around them. */
  prints: Map<object, number> | undefined
}

function mix(hash: number, part: number): number {
  const stirred = Math.imul(hash ^ part, 0x9e3779b1)
  return stirred ^ (stirred >>> 15)
}

function hashText(text: string, hash: number): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i))
  return hash
}

export function fingerprint(value: unknown, state: Fingerprinting, depth: number): number {
  if (typeof value === 'string') return hashText(value, 0x51ed270b)
  if (typeof value === 'number' && (value | 0) === value) return mix(0x2c1b3c6d, value)
  if (Object(value) !== value) return hashText(String(value), 0x297a2d39)
  if (Array.isArray(value)) return state.prints?.get(value) ?? fingerprintItems(value, state, depth)
  if (!isPlainObject(value)) return value instanceof Date ? hashText(String(+value), 0x1b873593) : 0
  checkDepth(state, depth)
  let sum = 0x3c6ef372
  // A sum, so that the order of the keys does not matter.
  for (const key of Object.keys(value)) {
    state.keys[depth] = key
    sum = (sum + mix(hashText(key, 0x68e31da4), fingerprint(value[key], state, depth + 1))) | 0
  }
  return sum
}

function fingerprintItems(items: readonly unknown[], state: Fingerprinting, depth: number): number {
  checkDepth(state, depth)
  let hash = 0x1b56c4e9
  for (let i = 0; i < items.length; i++) {
    state.keys[depth] = i
    hash = mix(hash, fingerprint(items[i], state, depth + 1))
  }
  state.prints = (state.prints ?? new Map()).set(items, hash)
  return hash
}
