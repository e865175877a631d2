import {
  type Container,
  enumerableKeys,
  fail,
  isClassless,
  isObject,
  kindOf,
  put,
  showKind,
} from '../../core/src/door.js'
import type { Plain } from './types/plain.js'
import { mapChildren } from './walk/map-children.js'
import { Results } from './walk/repeats.js'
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
  const results = new Results()
  const visit = (value: unknown, depth: number): unknown => {
    if (!isObject(value)) return value
    return (
      results.find(value) ??
      results.note(mapChildren(plainShell(value, trail, depth), trail, depth, visit), value)
    )
  }
  return visit(data, 0)
}

/** A plain container with the same children. */
function plainShell(value: object, trail: Trail, depth: number): object {
  switch (kindOf(value)) {
    case 'array':
      // Of all the prototypes that an array can have, only the built-in one is an array itself.
      return Array.isArray(Object.getPrototypeOf(value)) ? value : Array.from(value as unknown[])
    case 'set':
      return [...(value as Set<unknown>)]
    case 'map':
      return objectOf(value as Map<unknown, unknown>, trail, depth)
    case 'ordinary':
      return isClassless(value) ? value : fieldsOf(value as Container)
    default:
      return value
  }
}

function fieldsOf(instance: Container): Container {
  const made: Container = {}
  for (const key of enumerableKeys(instance)) put(made, key, instance[key])
  return made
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
