// The lens targets as one automaton over keys, so that any number of them is followed in a single walk.
import { type Chain, type Location, type Step } from '../../../core/src/door.js'

/** A point on the way to some foci. */
export interface Stop {
  isFocus: boolean
  named?: Map<unknown, Stop>
  /** Where `star` leads. */
  anyChild?: Stop
  /** Where `descendants` leads. The walk is there at once, and stays there at every depth. */
  search?: Stop
  readonly stays: boolean
}

/** All the points that the keys walked so far lead to. */
export type Route = readonly Stop[]

export const NOWHERE: Route = []

export const newStop = (stays = false): Stop => ({ isFocus: false, stays })

function stopAfter(stop: Stop, key: unknown): Stop {
  const next = (stop.named ??= new Map()).get(key) ?? newStop()
  stop.named.set(key, next)
  return next
}

export function addPlace(start: Stop, place: Location): void {
  place.reduce(stopAfter, start).isFocus = true
}

/** An index from the end depends on the data. */
const isForward = (key: unknown): boolean => typeof key !== 'number' || key >= 0

const needsNoData = (step: Step): boolean =>
  step.kind === 'path' ? step.keys.every(isForward) : step.kind === 'star' || step.kind === 'descendants'

/** Adds a lens that can be followed by keys alone. Gives `false` for any other. */
export function addLens(start: Stop, { steps }: Chain): boolean {
  if (!steps.every(needsNoData)) return false
  let stop = start
  for (const step of steps) {
    if (step.kind === 'path') stop = step.keys.reduce(stopAfter, stop)
    else stop = step.kind === 'star' ? (stop.anyChild ??= newStop()) : (stop.search ??= newStop(true))
  }
  stop.isFocus = true
  return true
}

export function including(route: Route, stop: Stop | undefined): Route {
  if (!stop || route.includes(stop)) return route
  return including(route.length === 0 ? [stop] : [...route, stop], stop.search)
}

/** `alias` is another way for a lens to name `key`. `isChild` is whether `star` finds it. */
export function advance(route: Route, key: unknown, alias: unknown, isChild: boolean): Route {
  let next = NOWHERE
  for (const stop of route) {
    if (stop.stays) next = including(next, stop)
    if (isChild) next = including(next, stop.anyChild)
    if (!stop.named) continue
    next = including(next, stop.named.get(key))
    if (alias !== key) next = including(next, stop.named.get(alias))
  }
  return next
}

/** In an object or an array, `1` and `'1'` are one key. */
export function twinOf(key: PropertyKey): PropertyKey {
  if (typeof key !== 'string') return typeof key === 'number' ? String(key) : key
  // Only text that starts with a digit or `-`, whose codes are at most 57, can be a number.
  return key.charCodeAt(0) <= 57 && String(Number(key)) === key ? Number(key) : key
}

/** The keys that a lens names next, as an object has them. */
export function namedKeys(route: Route): (string | symbol)[] {
  const keys: (string | symbol)[] = []
  for (const { named } of route) {
    if (!named) continue
    for (const key of named.keys()) {
      if (typeof key === 'string' || typeof key === 'symbol') keys.push(key)
      else if (typeof key === 'number' && !named.has(String(key))) keys.push(String(key))
    }
  }
  return route.length > 1 ? [...new Set(keys)] : keys
}

export const reachesFocus = (route: Route): boolean => route.some(stop => stop.isFocus)

/** Whether a lens goes on by keys that it does not name. */
export const fansOut = (route: Route): boolean => route.some(stop => stop.stays || stop.anyChild)

export const isSameRoute = (a: Route, b: Route): boolean =>
  a.length === b.length && a.every(stop => b.includes(stop))
