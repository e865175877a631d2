import {
  type Container,
  fail,
  isObject,
  isOrdinary,
  isPlainObject,
  put,
  showKind,
} from '../../core/src/door.js'
import type { Plain } from './types/plain.js'
import { mapChildren } from './walk/map-children.js'
import { conflict, keysAt, startTrail, type Trail } from './walk/trail.js'

/**
 * Turns class instances and Maps into plain objects and Sets into arrays, at any depth. Dates and the like stay.
 *
 * @example
 * toPlain(new Map([['seen', new Set([1, 2])]])) // { seen: [1, 2] }
 */
export function toPlain<Data>(data: Data): Plain<Data>
export function toPlain(data: unknown): unknown {
  const trail = startTrail('toPlain')
  const visit = (value: unknown, depth: number): unknown =>
    isObject(value) ? mapChildren(plainShell(value, trail, depth), trail, depth, visit) : value
  return visit(data, 0)
}

/** A plain container with the same children. */
function plainShell(value: object, trail: Trail, depth: number): object {
  if (isPlainObject(value)) return value
  // Of all the prototypes that an array can have, only the built-in one is an array itself.
  if (Array.isArray(value)) return Array.isArray(Object.getPrototypeOf(value)) ? value : Array.from(value)
  if (value instanceof Set) return [...value]
  if (value instanceof Map) return objectOf(value, trail, depth)
  return isOrdinary(value) ? { ...value } : value
}

function objectOf(map: Map<unknown, unknown>, trail: Trail, depth: number): Container {
  const made: Container = {}
  for (const [key, value] of map) {
    trail.keys[depth] = key
    if (Object(key) === key) {
      const problem = `${showKind(key)} cannot be a key of a plain object. Turn this Map into pairs first.`
      fail('blocked', trail.caller, keysAt(trail, depth + 1), problem)
    }
    const name = typeof key === 'symbol' ? key : String(key)
    if (Object.hasOwn(made, name))
      conflict(trail, depth + 1, 'two keys of this Map are the same as text. Rename or remove one.')
    put(made, name, value)
  }
  return made
}
