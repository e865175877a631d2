// The walk of `censor`: what is a secret, what is a cycle, and what has been done before.
import { type Container, isObject, MAX_DEPTH } from '../../../core/src/door.js'
import { checkDepth, startTrail } from '../walk/trail.js'
import { maskObject } from './objects.js'
import { maskPlain } from './plain.js'
import { advance, isSameRoute, reachesFocus, type Route, twinOf } from './route.js'
import type { Targets } from './targets.js'

interface Findings {
  /** Counts up as visits start. */
  readonly order: number
  /** The earliest visit that anything inside refers back to. */
  reaches: number
  holdsSecret: boolean
}

/** One visit to an object. */
interface Visit extends Findings {
  readonly route: Route
  /** Whether the object is an ancestor of the current value. */
  isOpen: boolean
  result: unknown
  /** An earlier visit to the same object. */
  readonly previous: Visit | undefined
}

/** What differs inside an object that is not plain data. */
export interface Scope {
  /** The secrets that its accessors gave, with their masks. Its other parts hold the same under other names. */
  readonly echoes?: ReadonlyMap<unknown, unknown> | undefined
  /** Whether this is what a masked copy prints, so that some values are masks already. */
  readonly isMasked?: boolean | undefined
}

/** Visits that may be repeated, beyond one for each object, to show a cycle as it looks from each side. */
const SPARE_VISITS = 64

export class Masker {
  /** Each secret so far, with its mask. */
  readonly found: [secret: unknown, mask: unknown][] = []
  readonly #namesSecret: Targets['namesSecret']
  readonly #mask: unknown
  readonly #trail = startTrail('censor')
  readonly #visits = new Map<object, Visit>()
  #masks: Set<unknown> | undefined
  #current: Findings = { order: 0, reaches: 0, holdsSecret: false }
  #started = 0
  #repeated = 0
  #depth = 0
  /** `undefined` in plain data. */
  scope: Scope | undefined

  constructor(namesSecret: Targets['namesSecret'], mask: unknown) {
    this.#namesSecret = namesSecret
    this.#mask = mask
  }

  /** Whether to look everywhere, and not only where a lens leads. */
  get searches(): boolean {
    return this.#namesSecret !== undefined || this.scope !== undefined
  }

  /** Whether the current object so far holds no secret, and refers to nothing around it. */
  get isHarmless(): boolean {
    return !this.#current.holdsSecret && this.#current.reaches >= this.#current.order
  }

  namesSecret(key: unknown): boolean {
    const name = typeof key === 'symbol' ? key.description : key
    return typeof name === 'string' && this.#namesSecret !== undefined && this.#namesSecret(name)
  }

  /** The masked value of a key of an object or array. */
  field(value: unknown, key: PropertyKey, route: Route, isChild = typeof key !== 'symbol'): unknown {
    return this.entry(value, key, route.length > 0 ? advance(route, key, twinOf(key), isChild) : route)
  }

  /** The masked value of any key. `route` has gone past it. */
  entry(value: unknown, key: unknown, route: Route): unknown {
    if (this.namesSecret(key)) return this.hide(value)
    this.#trail.keys[this.#depth - 1] = key
    if (!this.scope) checkDepth(this.#trail, this.#depth - 1)
    return this.visit(value, route)
  }

  hide(value: unknown): unknown {
    if (value === undefined || (this.scope?.isMasked && this.#isMask(value))) return value
    const mask = this.#mask
    const masked: unknown = typeof mask === 'function' ? mask(value) : mask
    if (typeof mask === 'function') this.settle(masked)
    this.found.push([value, masked])
    this.#current.holdsSecret = true
    return masked
  }

  /** Marks a value as one that the walk has made, so that it is not masked again where a copy prints it. */
  settle(made: unknown): void {
    ;(this.#masks ??= new Set()).add(made)
  }

  #isMask(value: unknown): boolean {
    return value === this.#mask || (this.#masks?.has(value) ?? false)
  }

  visit(value: unknown, route: Route): unknown {
    if (route.length > 0 && reachesFocus(route)) return this.hide(value)
    if (this.scope?.echoes?.has(value)) {
      this.#current.holdsSecret = true
      return this.scope.echoes.get(value)
    }
    if (!isObject(value) && typeof value !== 'function') return value
    if ((route.length === 0 && !this.searches) || value === this.#mask) return value
    if (this.scope?.isMasked && route.length === 0 && this.#isMask(value)) return value
    return this.#reach(value as Container, route)
  }

  #reach(value: Container, route: Route): unknown {
    const latest = this.#visits.get(value)
    if (latest?.isOpen) {
      this.#current.reaches = Math.min(this.#current.reaches, latest.order)
      return '[Circular]'
    }
    let visit = latest
    while (visit && !isSameRoute(visit.route, route)) visit = visit.previous
    // What is circular depends on the way in. Doing every way anew would take for ever on a socket's tangle.
    if (!visit || (visit.reaches <= visit.order && this.#repeated++ < this.#visits.size + SPARE_VISITS)) {
      if (this.scope && this.#depth >= MAX_DEPTH) {
        this.#current.holdsSecret = true
        return '[Too deep]'
      }
      visit = this.#enter(value, route, latest)
    }
    if (visit.reaches < visit.order) this.#current.reaches = Math.min(this.#current.reaches, visit.reaches)
    this.#current.holdsSecret ||= visit.holdsSecret
    return visit.result
  }

  #enter(value: Container, route: Route, previous: Visit | undefined): Visit {
    const around = this.#current
    const { scope } = this
    const order = ++this.#started
    const visit: Visit = {
      route,
      order,
      reaches: Infinity,
      holdsSecret: false,
      isOpen: true,
      result: value,
      previous,
    }
    this.#visits.set(value, (this.#current = visit))
    this.#depth++
    visit.result = maskPlain(value, route, this) ?? maskObject(value, route, this)
    visit.isOpen = false
    this.#depth--
    this.#current = around
    this.scope = scope
    return visit
  }
}
