// Writing at many places at once, each named by its keys in the input.
import type { Key } from '../errors/arguments.js'
import { blocked, type Subject } from '../errors/failures.js'
import { GONE, MISS } from '../symbols.js'
import { childKeys, childValues, withChildren } from './children.js'
import { itemsOf } from './copy.js'
import { drop, lookup, store } from './keys.js'
import { type Container, isMap, isObject, isSet } from './kinds.js'

/** The keys from the root to one value, as `locate` lists them. */
export type Location = readonly unknown[]

/** Gives the new value, `GONE` or `MISS`. */
type Rewrite = (value: unknown, location: Location) => unknown

/**
 * Rewrites each distinct location once, children before their parents. `value` lies `depth` keys along
 * every one of them. Gaps close only after all siblings are done, so indices mean the input's.
 */
export function rewriteAt(
  subject: Subject,
  value: unknown,
  locations: readonly Location[],
  depth: number,
  rewrite: Rewrite,
): unknown {
  const here = locations.find(location => location.length === depth)
  const below = isObject(value) ? rewriteBelow(subject, value, locations, depth, rewrite) : MISS
  if (here === undefined) return below
  const result = rewrite(below === MISS ? value : below, here)
  return result === MISS || (result === GONE && depth === 0 && below !== MISS) ? below : result
}

/** Deletes each location. The result is `GONE` if `value` itself is among them. */
export function removeAt(
  subject: Subject,
  value: unknown,
  locations: readonly Location[],
  depth: number,
): unknown {
  const result = rewriteAt(subject, value, locations, depth, () => GONE)
  return result === MISS ? value : result
}

function rewriteBelow(
  subject: Subject,
  parent: Container,
  locations: readonly Location[],
  depth: number,
  rewrite: Rewrite,
): unknown {
  const groups = groupByKey(parent, locations, depth)
  if (groups.size === 0) return MISS
  const children = childValues(parent) ?? []
  const keys = childKeys(parent)
  const positions = keys && new Map(keys.map((key, position) => [key, position]))
  const others: [Location, unknown][] = []
  let edited: unknown[] | undefined
  let hit = false

  for (const [key, group] of groups) {
    const position = positions ? positions.get(key) : key
    const isChild = typeof position === 'number' && position < children.length
    if (!isChild && isMap(parent)) continue
    const child = isChild ? children[position] : lookup(parent, key as Key)
    const next = rewriteAt(subject, child, group, depth + 1, rewrite)
    if (next === MISS) continue
    hit = true
    if (Object.is(next, child)) continue
    if (isChild) (edited ??= itemsOf(children))[position] = next
    else others.push([group[0]!.slice(0, depth + 1), next])
  }

  let result = edited ? withChildren(parent, edited, edited.includes(GONE)) : parent
  // Symbols and inherited keys are found by `path`, but are not children.
  for (const [at, next] of others) {
    const [container, key] = [result as Container, at[depth] as Key]
    result =
      (next === GONE ? drop(container, key) : store(container, key, next)) ?? blocked(subject, at, parent)
  }
  return hit ? result : MISS
}

function groupByKey(parent: object, locations: readonly Location[], depth: number): Map<unknown, Location[]> {
  const keepsNumbers = Array.isArray(parent) || isMap(parent) || isSet(parent)
  const groups = new Map<unknown, Location[]>()
  for (const location of locations) {
    if (location.length === depth) continue
    const key =
      typeof location[depth] === 'number' && !keepsNumbers ? String(location[depth]) : location[depth]
    const group = groups.get(key)
    if (group) group.push(location)
    else groups.set(key, [location])
  }
  return groups
}
