// Writing one entry of a Map. The built-in methods are used because a subclass may override its own.
import { copy } from './copy.js'

export type AnyMap = Map<unknown, unknown>

export function copyMap(source: AnyMap): AnyMap {
  const entries = new Map(source)
  const isBare = Object.getPrototypeOf(source) === Map.prototype && Reflect.ownKeys(source).length === 0
  return isBare ? entries : copy(source, entries)
}

export function storeEntry(source: AnyMap, key: unknown, value: unknown): AnyMap {
  return Map.prototype.set.call(copyMap(source), key, value)
}

export function dropEntry(source: AnyMap, key: unknown): AnyMap {
  const made = copyMap(source)
  Map.prototype.delete.call(made, key)
  return made
}
