import { checkFunction, type Container, enumerableKeys, put, wrongArgument } from '../../core/src/door.js'
import type { Renamed } from './types/renamed.js'
import { mapChildren } from './walk/map-children.js'
import { isBranch } from './walk/plain.js'
import { Results } from './walk/repeats.js'
import { checkDepth, conflict, startTrail } from './walk/trail.js'

const CLASH =
  'this key and an earlier one get the same name. Return a different name for each, or remove one.'

function checkName(name: unknown): PropertyKey {
  if (typeof name === 'string' || typeof name === 'symbol') return name
  if (Number.isSafeInteger(name)) return String(name)
  return wrongArgument('mapKeys', 'the result of the callback', 'a string, a safe integer or a symbol', name)
}

/**
 * Renames the string keys of plain objects at any depth. Two keys that get one name are a `conflict`.
 *
 * @example
 * mapKeys({ Rows: [{ ID: 1 }] }, key => key.toLowerCase()) // { rows: [{ id: 1 }] }
 */
export function mapKeys<Data>(data: Data, rename: (key: string) => PropertyKey): Renamed<Data>
export function mapKeys(data: unknown, rename: (key: string) => PropertyKey): unknown {
  checkFunction(rename, 'mapKeys', 'the callback')
  const trail = startTrail('mapKeys')
  const results = new Results()
  const visit = (value: unknown, depth: number): unknown =>
    isBranch(value) ? (results.find(value) ?? results.note(enter(value as Container, depth), value)) : value
  const enter = (value: Container, depth: number): unknown => {
    if (Array.isArray(value)) return mapChildren(value, trail, depth, visit)
    checkDepth(trail, depth)
    const made = Object.create(Object.getPrototypeOf(value)) as Container
    let changed = false
    for (const key of enumerableKeys(value)) {
      trail.keys[depth] = key
      const name = typeof key === 'string' ? checkName(rename(key)) : key
      if (Object.hasOwn(made, name)) conflict(trail, depth + 1, CLASH)
      const child = value[key]
      const next = typeof key === 'string' ? visit(child, depth + 1) : child
      put(made, name, next)
      changed ||= name !== key || !Object.is(next, child)
    }
    return changed ? made : value
  }
  return visit(data, 0)
}
