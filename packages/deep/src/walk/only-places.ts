// Cutting a value down to some of its places: the walk of `keep`, and of `remap` when it prunes.
import { childKeys, childValues, withChildren } from '../../../core/src/containers/children.js'
import { copy, define } from '../../../core/src/containers/copy.js'
import { enumerableKeys } from '../../../core/src/containers/equal.js'
import { lookup } from '../../../core/src/containers/keys.js'
import { type Container, isObject, isOrdinary } from '../../../core/src/containers/kinds.js'
import type { Location } from '../../../core/src/containers/locations.js'
import type { Chain } from '../../../core/src/lens.js'
import { contains } from '../../../core/src/step.js'
import { COPY, GONE } from '../../../core/src/symbols.js'
import { converts } from './places.js'

type Groups = Map<unknown, Location[]>

const STAYS_IN_PLACE = /^(matching|filtering|checked|debug|iso|custom)$/

/** A focus that lies nowhere in the data would be kept along with all that surrounds it, or not at all. */
export function checkPlaced(lens: Chain, caller: string, argument: string): Chain {
  const conversion = lens.steps.findIndex(step => converts([step]))
  const goesOn =
    conversion >= 0 && lens.steps.slice(conversion + 1).some(step => !STAYS_IN_PLACE.test(step.kind))
  if (!goesOn && !contains(lens.steps, step => step.gathers, false)) return lens
  throw new TypeError(
    `${caller}: ${argument} must lead to places in the data, but ${lens} leads into a computed value. ` +
      'Give lenses for the values that it is computed from.',
  )
}

/** With none of the places in it, a container comes back empty, and any other value as `undefined`. */
export function onlyPlaces(data: unknown, places: readonly Location[]): unknown {
  const kept = keepBelow(data, places, 0)
  return kept === GONE ? undefined : kept
}

function keepBelow(value: unknown, places: readonly Location[], depth: number): unknown {
  if (places.some(place => place.length === depth)) return value
  if (!isObject(value)) return GONE
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set
  const groups: Groups = new Map()
  for (const place of places) {
    const key = typeof place[depth] === 'number' && !isCollection ? String(place[depth]) : place[depth]
    if (!groups.get(key)?.push(place)) groups.set(key, [place])
  }
  return isCollection ? keepChildren(value, groups, depth) : keepKeys(value, groups, depth)
}

function keepChildren(parent: object, groups: Groups, depth: number): unknown {
  const children = childValues(parent)!
  const keys = childKeys(parent)
  const kept = Array.from(children, (child, i) => {
    const group = groups.get(keys ? keys[i] : i)
    return group ? keepBelow(child, group, depth + 1) : GONE
  })
  if (depth > 0 && kept.every(child => child === GONE)) return GONE
  return kept.every((child, i) => Object.is(child, children[i])) ? parent : withChildren(parent, kept, true)
}

/** Unlike children, the keys that a lens finds may be symbols, inherited, or those of an Error or a URL. */
function keepKeys(parent: Container, groups: Groups, depth: number): unknown {
  const ownKeys = enumerableKeys(parent)
  const kept = new Map<PropertyKey, unknown>()
  let isWhole = isOrdinary(parent)
  for (const key of new Set([...ownKeys, ...(groups.keys() as Iterable<PropertyKey>)])) {
    const group = groups.get(key)
    const child = group && lookup(parent, key)
    const isThere = group && (child !== undefined || Object.hasOwn(parent, key))
    const next = isThere ? keepBelow(child, group, depth + 1) : GONE
    if (next !== GONE) kept.set(key, next)
    if (next === GONE ? Object.hasOwn(parent, key) : !Object.is(next, child)) isWhole = false
  }
  if (depth > 0 && kept.size === 0) return GONE
  if (isWhole) return parent
  const made = blankOf(parent)
  for (const [key, child] of kept) define(made, key, child)
  return made
}

function blankOf(source: Container): Container {
  if (!isOrdinary(source)) return {}
  if (!(COPY in source)) return Object.create(Object.getPrototypeOf(source)) as Container
  const made = copy(source)
  for (const key of enumerableKeys(made)) delete made[key]
  return made
}
