// The walk of `censor`: what is a secret, what is a cycle, and what has been done before.
import { type Container, isObject, MAX_DEPTH } from '../../../core/src/door.js'
import { FAILED } from './printers.js'
import { advance, including, reachesFocus, type Route, twinOf } from './route.js'
import type { Targets } from './targets.js'

/** What differs below an object that is not plain data. In plain data there is no scope. */
export interface Scope {
  /** The secrets that its getters gave, with their masks. Its other parts hold the same under other names. */
  readonly echoes?: ReadonlyMap<unknown, unknown>
  /** Whether no lens could write here, as in an Error or behind a getter. */
  readonly isReadOnly?: boolean
  /** Set in what a printer shows. In the view of a masked copy, some values are masks already. */
  readonly viewOf?: 'source' | 'copy'
}

/** Masks what an object holds. Gives `FAILED`, or throws, for an object that it cannot deal with. */
export type WayIn = (source: Container, route: Route, scope: Scope | undefined, masker: Masker) => unknown

/** One visit to an object. */
interface Visit {
  readonly route: Route
  readonly echoes: Scope['echoes']
  readonly depth: number
  /** Counts up as visits start. */
  readonly order: number
  /** The earliest visit that anything inside refers back to. */
  reaches: number
  holdsSecret: boolean
  /** `OPEN` while the object is an ancestor of the current value. */
  result: unknown
  /** An earlier visit to the same object. */
  readonly previous: Visit | undefined
}

const OPEN = /* @__PURE__ */ Symbol('open')

/** Visits that may be repeated, beyond one for each object, to show a cycle as it looks from each side. */
const SPARE_VISITS = 64

const isSameRoute = (a: Route, b: Route): boolean =>
  a === b || (a.length === b.length && a.every(stop => b.includes(stop)))

export class Masker {
  readonly #namesSecret: Targets['namesSecret']
  readonly #mask: unknown
  readonly #waysIn: readonly WayIn[]
  readonly #visits = new Map<object, Visit>()
  /** Each secret so far, with its mask. What is withheld unseen has an entry with no secret. */
  readonly #found: [secret: unknown, mask: unknown][] = []
  #known: Set<unknown> | undefined
  #made: Set<unknown> | undefined
  #current: Visit | undefined
  #started = 0
  #repeated = 0
  #isInMask = false

  constructor(namesSecret: Targets['namesSecret'], mask: unknown, waysIn: readonly WayIn[]) {
    this.#namesSecret = namesSecret
    this.#mask = mask
    this.#waysIn = waysIn
  }

  /** Grows whenever something is withheld, so two readings tell whether anything was in between. */
  get tally(): number {
    return this.#found.length
  }

  /** Values such as `true`, `0` and `''` are left out: they are everywhere, and tell nothing. */
  secretsSince(tally: number): [secret: unknown, mask: unknown][] {
    return this.#found.slice(tally).filter(([secret]) => secret && secret !== true)
  }

  /** The scope in which the secrets found since `tally` are masked under any key. */
  echoing(scope: Scope, tally: number): Scope {
    const secrets = this.secretsSince(tally)
    return secrets.length > 0 ? { ...scope, echoes: new Map([...(scope.echoes ?? []), ...secrets]) } : scope
  }

  /** Whether a value has been masked before, below any object that is not plain. */
  isKnownSecret(value: unknown): boolean {
    return this.#known?.has(value) ?? false
  }

  /** Whether to look at every key, and not only at those that a lens names. */
  searches(route: Route, scope: Scope | undefined): boolean {
    return !!this.#namesSecret || !!scope || route.some(stop => stop.stays || stop.anyChild)
  }

  /** Whether the current object so far refers to any object around it. */
  get refersOutward(): boolean {
    return this.#current!.reaches < this.#current!.order
  }

  namesSecret(key: unknown): boolean {
    const name = typeof key === 'symbol' ? key.description : key
    return typeof name === 'string' && this.#namesSecret !== undefined && this.#namesSecret(name)
  }

  /** The masked value of a key of an object or array. `isChild` is whether `star` finds it. */
  field(value: unknown, key: PropertyKey, route: Route, scope: Scope | undefined, isChild = true): unknown {
    if (route.length === 0) return this.entry(value, key, route, scope)
    if (typeof key !== 'symbol')
      return this.entry(value, key, advance(route, key, twinOf(key), isChild), scope)
    if (this.namesSecret(key)) return this.hide(value, scope)
    // A search looks below a symbol, but its guards expect neither the symbol nor a flag such as a logger's level.
    const from = Object(value) === value ? route : route.filter(stop => !stop.stays)
    return this.entry(value, undefined, advance(from, key, key, false), scope)
  }

  /** The masked value of any key. `route` has gone past it. */
  entry(value: unknown, key: unknown, route: Route, scope: Scope | undefined): unknown {
    if (this.namesSecret(key)) return this.hide(value, scope)
    return route.length > 0 && route.some(stop => stop.gates) && value !== undefined
      ? this.#passGates(value, key, route, scope)
      : this.visit(value, route, scope)
  }

  #passGates(value: unknown, key: unknown, route: Route, scope: Scope | undefined): unknown {
    if (scope?.viewOf === 'copy' && !isObject(value) && this.isMade(value)) return value
    let written = value
    // An open gate adds to the route, and what it adds may have gates too.
    for (let i = 0; i < route.length; i++) {
      for (const { open, force, write } of route[i]!.gates?.values() ?? []) {
        const hide = (focus: unknown): unknown => this.hide(focus, scope)
        const next = write && !scope?.isReadOnly ? this.#attempt(() => write(written, key, hide)) : FAILED
        if (next !== FAILED) {
          if (next !== written) written = this.noteMade(next)
          continue
        }
        const stop = this.#attempt(() => open(value, key))
        // A guard that calls a method of the data is bound to fail on what the data prints.
        if (stop !== FAILED) route = including(route, stop)
        else if (!scope?.viewOf || write) route = including(route, force())
      }
    }
    return this.visit(written, route, scope)
  }

  /** Nothing may fail the call but the caller's own mask. */
  #attempt<Result>(run: () => Result): Result | typeof FAILED {
    try {
      return run()
    } catch (error) {
      if (this.#isInMask) throw error
      return FAILED
    }
  }

  hide(value: unknown, scope: Scope | undefined): unknown {
    if (value === undefined || (scope?.viewOf === 'copy' && this.isMade(value))) return value
    const masked = scope?.echoes?.has(value) ? scope.echoes.get(value) : this.#maskOf(value)
    this.#found.push([value, masked])
    if (scope) (this.#known ??= new Set()).add(value)
    return masked
  }

  #maskOf(value: unknown): unknown {
    const mask = this.#mask
    if (typeof mask !== 'function') return mask
    this.#isInMask = true
    const masked: unknown = mask(value)
    this.#isInMask = false
    return this.noteMade(masked)
  }

  /** Stands for something that was not searched, and so counts as a secret. */
  withhold<Placeholder>(placeholder: Placeholder): Placeholder {
    this.#found.push([undefined, placeholder])
    return placeholder
  }

  /** Marks a value as one that the walk has made, so that it is not masked again where a copy prints it. */
  noteMade<Made>(made: Made): Made {
    ;(this.#made ??= new Set()).add(made)
    return made
  }

  isMade(value: unknown): boolean {
    return value === this.#mask || (this.#made?.has(value) ?? false)
  }

  /** The masked value, once `route` has passed its gates. */
  visit(value: unknown, route: Route, scope: Scope | undefined): unknown {
    if ((route.length > 0 && reachesFocus(route)) || scope?.echoes?.has(value)) return this.hide(value, scope)
    if ((!isObject(value) && typeof value !== 'function') || value === this.#mask) return value
    if (route.length === 0 && (scope ? scope.viewOf === 'copy' && this.isMade(value) : !this.#namesSecret))
      return value
    return this.#reach(value as Container, route, scope)
  }

  #reach(value: Container, route: Route, scope: Scope | undefined): unknown {
    const around = this.#current
    const latest = this.#visits.get(value)
    if (latest?.result === OPEN) {
      around!.reaches = Math.min(around!.reaches, latest.order)
      return '[Circular]'
    }
    let visit = latest
    // What seemed harmless as a key may show a secret of the view that has been found since.
    const echoes = scope?.viewOf && scope.echoes
    while (
      visit &&
      !(isSameRoute(visit.route, route) && (!echoes || visit.holdsSecret || visit.echoes === echoes))
    )
      visit = visit.previous
    // What is circular depends on the way in. Doing every way anew would take for ever in a dense tangle.
    if (!visit || (visit.reaches <= visit.order && this.#repeated++ < this.#visits.size + SPARE_VISITS)) {
      const depth = around ? around.depth + 1 : 0
      if (depth >= MAX_DEPTH) return this.withhold('[Too deep]')
      visit = {
        route,
        echoes,
        depth,
        order: ++this.#started,
        reaches: Infinity,
        holdsSecret: false,
        result: OPEN,
        previous: latest,
      }
      this.#visits.set(value, (this.#current = visit))
      const { tally } = this
      visit.result = this.#enter(value, route, scope)
      visit.holdsSecret = this.tally > tally
      this.#current = around
    } else if (visit.holdsSecret) this.withhold(visit.result)
    if (around && visit.reaches < visit.order) around.reaches = Math.min(around.reaches, visit.reaches)
    return visit.result
  }

  #enter(value: Container, route: Route, scope: Scope | undefined): unknown {
    for (const wayIn of this.#waysIn) {
      try {
        const result = wayIn(value, route, scope, this)
        if (result !== FAILED) return result
      } catch (error) {
        if (this.#isInMask) throw error
      }
    }
    return this.withhold('[Unreadable]')
  }
}
