// Writing to a Map or Set. Each is read through its public methods, and its own `set` or `add` never runs.
import { copyInto } from './copy.js'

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
  const made = emptyLike(source, Map.prototype, new Map(), Map.prototype.set)
  if (made) for (const [key, value] of entries) Map.prototype.set.call(made, key, value)
  return made ?? entries
}

/** A copy of `source` that holds `members`, a fresh Set that this takes over. */
export function setLike(source: Set<unknown>, members: Set<unknown>): Set<unknown> {
  const made = emptyLike(source, Set.prototype, new Set(), Set.prototype.add)
  if (made) for (const member of members) Set.prototype.add.call(made, member)
  return made ?? members
}

/**
 * An empty copy with the class and the keys of `source`, or `undefined` where an ordinary collection takes its place.
 * A copy is faithful only if it lists what is put in it. One that keeps its entries elsewhere lists those of
 * `source`, or throws for want of its private state.
 */
function emptyLike<Collection extends AnyMap | Set<unknown>>(
  source: Collection,
  builtIn: Collection,
  blank: object,
  add: (key: unknown, value: unknown) => unknown,
): Collection | undefined {
  if (Object.getPrototypeOf(source) === builtIn && Reflect.ownKeys(source).length === 0) return undefined
  const made = copyInto(source, blank)
  const probe = {}
  try {
    builtIn.clear.call(made)
    add.call(made, probe, probe)
    const listed = [...made].flat()
    builtIn.clear.call(made)
    return listed.includes(probe) ? made : undefined
  } catch {
    return undefined
  }
}
