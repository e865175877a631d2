// One object may lie on many paths: `o = { l: o, r: o }`, 26 times over, has 67 million of them.
import { fail, isObject } from '../../../core/src/door.js'
import { keysAt, type Trail } from './trail.js'

/** Most data is small, so a walk keeps no record of its first this many values. */
const UNRECORDED = 20_000

/** A repeated visit costs as much as its path has keys. A walk may spend this much, and earns more by each new visit. */
const ALLOWANCE = 10_000_000
const EARNED = 4000

/** The results of a walk that does not depend on the keys above, so that it does a shared part once. */
export class Results {
  #count = 0
  readonly #levels: Map<unknown, Map<object, unknown>>[] = []

  /** `level` and `partner` are whatever else the result depends on. */
  find(value: object, level = 0, partner?: object): unknown {
    return this.#count > UNRECORDED ? this.#levels[level]?.get(partner)?.get(value) : undefined
  }

  note<Result>(result: Result, value: object, level = 0, partner?: object): Result {
    if (++this.#count <= UNRECORDED) return result
    const partners = (this.#levels[level] ??= new Map())
    partners.set(partner, (partners.get(partner) ?? new Map()).set(value, result))
    return result
  }
}

/** For a walk that must follow every path: throws `limit` once nearly all its work is repetition. */
export class Meter {
  #unrecorded = UNRECORDED
  #allowance = ALLOWANCE
  /** The depth of the repeated part that the walk is in. */
  #repeatingAt = Infinity
  readonly #seen: Set<object>[] = []

  /** To be called for each value, parents first. A lens meets a value anew at each `step`. */
  count(value: unknown, trail: Trail, depth: number, step = 0): void {
    if (this.#unrecorded-- > 0) return
    if (depth > this.#repeatingAt) {
      if ((this.#allowance -= depth) < 0) fail('limit', trail.caller, keysAt(trail, depth), TOO_SHARED)
      return
    }
    this.#allowance += EARNED
    const seen = (this.#seen[step] ??= new Set())
    this.#repeatingAt = isObject(value) && seen.size === seen.add(value).size ? depth : Infinity
  }
}

const TOO_SHARED =
  'the same objects are reached by too many paths to follow. Work on each shared part by itself, or refer to it by an id.'
