// Cutting a value down to some of its places: the walk of `keep`, and of `remap` when it prunes.
import {
  type Chain,
  childKeys,
  childValues,
  type Container,
  contains,
  COPY,
  copy,
  define,
  enumerableKeys,
  GONE,
  isObject,
  isOrdinary,
  isSpreadable,
  kindOf,
  type Location,
  lookup,
  put,
  showSubject,
  type Step,
  traitsOf,
  withChildren,
} from '../../../core/src/door.js'
import { converts } from './places.js'
import { showsKey } from './plain.js'
import { settersOf } from './accessors.js'

type Groups = Map<unknown, Location[]>

const staysInPlace = (step: Step): boolean => ['nowhere', 'outOfData'].includes(traitsOf(step).leads)

/** A focus that lies nowhere in the data would be kept along with all that surrounds it, or not at all. */
export function checkPlaced(lens: Chain, caller: string, argument: string): Chain {
  const conversion = lens.steps.findIndex(step => converts([step]))
  const goesOn = conversion >= 0 && lens.steps.slice(conversion + 1).some(step => !staysInPlace(step))
  if (!goesOn && !contains(lens.steps, step => step.gathers, false)) return lens
  throw new TypeError(
    `${caller}: ${argument} must lead to places in the data, but ${showSubject(lens)} leads into a computed value. ` +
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
  const isCollection = ['array', 'map', 'set'].includes(kindOf(value))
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
  const keys: PropertyKey[] = enumerableKeys(parent)
  const ownCount = keys.length
  for (const key of groups.keys() as Iterable<PropertyKey>) if (!showsKey(parent, key)) keys.push(key)
  const store = isSpreadable(parent) ? put : define
  let made: Container | undefined
  const setters = settersOf(parent)
  // What lies behind a setter is out of a copy's reach, and the methods of its class need it.
  const isDetached = setters.length > 0 && (groups.size === 0 || setters.some(key => groups.has(key)))
  const blank = (): Container => (isDetached || !isOrdinary(parent) ? {} : blankOf(parent))
  let isWhole = isOrdinary(parent) && setters.every(key => groups.has(key))
  keys.forEach((key, i) => {
    const group = groups.get(key)
    const child = group && lookup(parent, key)
    const next = group && (child !== undefined || i < ownCount) ? keepBelow(child, group, depth + 1) : GONE
    if (next !== GONE) store((made ??= blank()), key, next)
    if (next === GONE ? i < ownCount : !Object.is(next, child)) isWhole = false
  })
  if (!made && depth > 0) return GONE
  return isWhole ? parent : (made ?? blank())
}

function blankOf(source: Container): Container {
  if (!(COPY in source)) return Object.create(Object.getPrototypeOf(source)) as Container
  const made = copy(source)
  for (const key of enumerableKeys(made)) delete made[key]
  return made
}
