// The lens targets as one automaton over keys, so that any number of them is followed in a single walk.

/** A point on the way to some foci. */
export class Stop {
  /** The route that has no other stop, as most have not. */
  readonly alone: Route = [this]
  isFocus = false
  /** Whether the walk is still here at every depth below, as it is after `descendants`. */
  stays = false
  /** Where each key that a lens names leads. */
  named: Map<unknown, Stop> | undefined
  /** The same keys, as an object has them. */
  names: Set<string | symbol> | undefined
  /** Where `star` leads. */
  anyChild: Stop | undefined
  /** The stops that the walk is at as soon as it is here. */
  also: Stop[] | undefined
  /** The steps from here that must see the value. Lenses share a gate that has the same key. */
  gates: Map<unknown, Gate> | undefined

  after(key: unknown): Stop {
    if (typeof key === 'number' || typeof key === 'string' || typeof key === 'symbol')
      (this.names ??= new Set()).add(typeof key === 'number' ? String(key) : key)
    const named = (this.named ??= new Map<unknown, Stop>())
    return named.get(key) ?? named.set(key, new Stop()).get(key)!
  }

  afterAnyChild(): Stop {
    return (this.anyChild ??= new Stop())
  }

  atAnyDepth(): Stop {
    return this.also?.find(next => next.stays) ?? this.join(Object.assign(new Stop(), { stays: true }))
  }

  join(next: Stop): Stop {
    ;(this.also ??= []).push(next)
    return next
  }
}

/** `key` is the one that led to `value`, if any did. The methods run the user's code, and so may throw. */
export interface Gate {
  readonly next: Stop
  /** Where the steps lead from this value, if anywhere. */
  open(value: unknown, key: unknown): Stop | undefined
  /** Everywhere that they could lead, whatever the value. */
  force(): Stop
  /** For steps that convert: only they can put a mask behind the conversion. */
  readonly write?: (value: unknown, key: unknown, hide: (focus: unknown) => unknown) => unknown
}

/** All the points that the keys walked so far lead to. */
export type Route = readonly Stop[]

export const NOWHERE: Route = []

export function including(route: Route, stop: Stop | undefined): Route {
  if (!stop || (route.length > 0 && route.includes(stop))) return route
  const longer = route.length === 0 ? stop.alone : [...route, stop]
  return stop.also ? stop.also.reduce(including, longer) : longer
}

/** `alias` is another way for a lens to name `key`. `isChild` is whether `star` finds it. */
export function advance(route: Route, key: unknown, alias: unknown, isChild: boolean): Route {
  let next = NOWHERE
  for (const stop of route) {
    if (stop.stays) next = including(next, stop)
    if (isChild) next = including(next, stop.anyChild)
    next = including(next, stop.named?.get(key))
    if (alias !== key) next = including(next, stop.named?.get(alias))
  }
  return next
}

/** In an object or an array, `1` and `'1'` are one key. */
export function twinOf(key: PropertyKey): PropertyKey {
  if (typeof key !== 'string') return typeof key === 'number' ? String(key) : key
  // Only text that starts with a digit or `-`, whose codes are at most 57, can be a number.
  return key.charCodeAt(0) <= 57 && String(Number(key)) === key ? Number(key) : key
}

/** The keys that a lens names next. */
export function namedKeys(route: Route): Iterable<string | symbol> {
  return route.length > 1 ? new Set(route.flatMap(stop => [...(stop.names ?? [])])) : (route[0]?.names ?? [])
}

export const reachesFocus = (route: Route): boolean => route.some(stop => stop.isFocus)
