// The children of a value, as every traversal sees them.
import { GONE } from '../symbols.js'
import { copy, copyWithItems, define, put } from './copy.js'
import { type AnyMap, copyMap } from './entries.js'
import { type Container, enumerableKeys, isObject, isOrdinary, isSpreadable } from './kinds.js'

/** The children in order, or `undefined` for a value that cannot have any. An array is returned as it is. */
export function childValues(value: unknown): readonly unknown[] | undefined {
  if (!isObject(value)) return undefined
  if (Array.isArray(value)) return value
  if (!isSpreadable(value)) {
    if (value instanceof Map || value instanceof Set) return [...value.values()]
    if (!isOrdinary(value)) return undefined
  }
  // V8 keeps an object of this many keys as a hash table, on which `Object.values` is three times slower.
  const keys = Object.keys(value)
  return keys.length < 128 ? Object.values(value) : keys.map(key => value[key])
}

/** The keys that go with `childValues`, or `undefined` where they are positions: in an array or a Set. */
export function childKeys(parent: object): readonly unknown[] | undefined {
  if (Array.isArray(parent)) return undefined
  if (!isSpreadable(parent)) {
    if (parent instanceof Map) return [...parent.keys()]
    if (parent instanceof Set) return undefined
  }
  return Object.keys(parent)
}

/**
 * A copy of `parent` whose children are `edited`, a fresh array that this takes over.
 * Where `removing`, the children marked `GONE` are left out.
 */
export function withChildren(parent: object, edited: unknown[], removing: boolean): object {
  if (Array.isArray(parent)) return copyWithItems(parent, removing ? closeGaps(edited) : edited)
  if (isSpreadable(parent))
    return (removing && edited.includes(GONE) ? withoutGone : withValues)(parent as Container, edited)
  if (parent instanceof Map) return withEntries(parent, edited)
  if (parent instanceof Set) return withMembers(parent, closeGaps(edited))
  const made = copy(parent) as Container
  Object.keys(parent).forEach((key, position) => {
    if (edited[position] === GONE) delete made[key]
    else define(made, key, edited[position])
  })
  return made
}

function closeGaps(items: unknown[]): unknown[] {
  let kept = 0
  for (const item of items) if (item !== GONE) items[kept++] = item
  items.length = kept
  return items
}

function withValues(parent: Container, edited: unknown[]): Container {
  const made = { ...parent }
  const keys = Object.keys(parent)
  // Each key is already the copy's own, so assignment cannot reach a setter.
  for (let position = 0; position < keys.length; position++) made[keys[position]!] = edited[position]
  return made
}

/** Building an object is several times faster than deleting from a copy, and so is reading it afterwards. */
function withoutGone(parent: Container, edited: unknown[]): Container {
  const made: Container = {}
  // Symbols come after the children's keys.
  enumerableKeys(parent).forEach((key, i) => {
    const value = i < edited.length ? edited[i] : parent[key]
    if (value !== GONE) put(made, key, value)
  })
  return made
}

function withEntries(parent: AnyMap, edited: unknown[]): AnyMap {
  const made = copyMap(parent)
  let position = 0
  for (const key of parent.keys()) {
    const value = edited[position++]
    if (value === GONE) Map.prototype.delete.call(made, key)
    else Map.prototype.set.call(made, key, value)
  }
  return made
}

function withMembers(parent: Set<unknown>, members: unknown[]): Set<unknown> {
  const made = copy(parent, new Set())
  Set.prototype.clear.call(made)
  for (const member of members) Set.prototype.add.call(made, member)
  return made
}
