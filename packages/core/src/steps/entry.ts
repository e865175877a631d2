import { type AnyMap, dropEntry, storeEntry } from '../containers/entries.js'
import { isMap } from '../containers/kinds.js'
import { lensOf } from '../lens.js'
import type { Built, Context } from '../types/context.js'
import { type Access, KeyStep } from './key-step.js'

const ENTRY: Access<AnyMap, unknown> = {
  fits: isMap,
  slot: (_map, key) => key,
  read: (map, key) => map.get(key),
  create: () => new Map(),
  storage: { holds: (map, key) => map.has(key), canStore: () => true, store: storeEntry, drop: dropEntry },
}

/**
 * An entry of a `Map`, by any key. Forcing creates a Map.
 *
 * @example
 * get(new Map([[7, 'on']]), entry(7)) // 'on'
 */
export function entry<const Key, C extends Context = []>(key: Key): Built<C, [['entry', Key]]>
export function entry(key: unknown): unknown {
  return lensOf(new KeyStep('entry', ENTRY, [key]))
}
