// Writing to a Map or Set. Each is read through its public methods, and its own `set` or `add` never runs.
import { copy } from './copy.js'

export type AnyMap = Map<unknown, unknown>

/** `undefined` if that is blocked. */
export function storeEntry(source: AnyMap, key: unknown, value: unknown): AnyMap | undefined {
  const entries = new Map(source)
  return isAlias(source, entries, key) ? undefined : mapLike(source, entries.set(key, value))
}

/** `undefined` if that is blocked. */
export function dropEntry(source: AnyMap, key: unknown): AnyMap | undefined {
  const entries = new Map(source)
  if (isAlias(source, entries, key)) return undefined
  entries.delete(key)
  return mapLike(source, entries)
}

/** A Map that ignores case, say, answers to a key that it does not list. Which entry that means cannot be told. */
function isAlias(source: AnyMap, entries: AnyMap, key: unknown): boolean {
  return !entries.has(key) && source.has(key)
}

/** A copy of `source` that holds `entries`, a fresh Map that this takes over. */
export function mapLike(source: AnyMap, entries: AnyMap): AnyMap {
  if (isBare(source, Map.prototype)) return entries
  const made = copy(source, new Map())
  return works(() => {
    Map.prototype.clear.call(made)
    for (const [key, value] of entries) Map.prototype.set.call(made, key, value)
    return listsOnly(
      made,
      entries.size,
      ([key, value]) => entries.has(key) && Object.is(entries.get(key), value),
    )
  })
    ? made
    : entries
}

/** A copy of `source` that holds `members`, a fresh Set that this takes over. */
export function setLike(source: Set<unknown>, members: Set<unknown>): Set<unknown> {
  if (isBare(source, Set.prototype)) return members
  const made = copy(source, new Set())
  return works(() => {
    Set.prototype.clear.call(made)
    for (const member of members) Set.prototype.add.call(made, member)
    return listsOnly(made, members.size, member => members.has(member))
  })
    ? made
    : members
}

function isBare(source: object, prototype: object): boolean {
  return Object.getPrototypeOf(source) === prototype && Reflect.ownKeys(source).length === 0
}

/**
 * A subclass stays what it is only if its copy lists what was put in it. One that keeps its entries elsewhere
 * lists the old ones, or throws for want of its private state, and gives way to an ordinary collection.
 */
function works(fill: () => boolean): boolean {
  try {
    return fill()
  } catch {
    return false
  }
}

function listsOnly<Item>(made: Iterable<Item>, size: number, belongs: (item: Item) => boolean): boolean {
  const listed = [...made]
  return listed.length === size && listed.every(belongs)
}
