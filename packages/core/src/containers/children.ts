// The children of a value, as every traversal sees them.
import { GONE } from '../symbols.js'
import { copy, copyWithItems, define, isPlainArray, put } from './copy.js'
import { type AnyMap, mapLike, setLike } from './entries.js'
import { type Container, enumerableKeys, isObject, isSpreadable, isUntaggedLiteral, kindOf } from './kinds.js'
import { copyWide } from './wide.js'
import { DICTIONARY } from './widths.js'

/** The children in order, or `undefined` for a value that cannot have any. An array is returned as it is. */
export function childValues(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (!isObject(value)) return undefined
  const kind = isUntaggedLiteral(value) ? 'ordinary' : kindOf(value)
  if (kind === 'ordinary') return valuesAt(value, Object.keys(value))
  return kind === 'map' || kind === 'set' ? [...(value as unknown as AnyMap).values()] : undefined
}

/** The children of an ordinary object, given `Object.keys` of it. */
export function valuesAt(parent: Container, keys: readonly string[]): unknown[] {
  // V8 keeps an object of this many keys as a hash table, on which `Object.values` is three times slower.
  return keys.length < DICTIONARY ? Object.values(parent) : keys.map(key => parent[key])
}

/** Whether a copy of it holds nothing but data, and no code of the user's. */
export function isPlainContainer(value: object): boolean {
  return Array.isArray(value) ? isPlainArray(value) : isSpreadable(value)
}

/** The keys that go with `childValues`, or `undefined` where they are positions: in an array or a Set. */
export function childKeys(parent: object): readonly unknown[] | undefined {
  if (Array.isArray(parent)) return undefined
  const kind = isUntaggedLiteral(parent) ? 'ordinary' : kindOf(parent)
  if (kind === 'set') return undefined
  return kind === 'map' ? [...(parent as AnyMap).keys()] : Object.keys(parent)
}

/**
 * A copy of `parent` whose children are `edited`, a fresh array that this takes over.
 * Where `removing`, the children marked `GONE` are left out.
 */
export function withChildren(parent: object, edited: unknown[], removing: boolean): object {
  if (Array.isArray(parent)) return copyWithItems(parent, removing ? closeGaps(edited) : edited)
  if (isSpreadable(parent))
    return (removing && edited.includes(GONE) ? withoutGone : withValues)(parent as Container, edited)
  const kind = kindOf(parent)
  if (kind === 'map') return withEntries(parent as AnyMap, edited)
  if (kind === 'set') return setLike(parent as Set<unknown>, new Set(closeGaps(edited)))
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
  const keys = Object.keys(parent)
  const made = copyWide(parent)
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
  const entries: AnyMap = new Map()
  let position = 0
  for (const key of parent.keys()) {
    const value = edited[position++]
    if (value !== GONE) entries.set(key, value)
  }
  return mapLike(parent, entries)
}
