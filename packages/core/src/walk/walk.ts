// The two walks, read and write, that serve every verb.
import type { Container } from '../containers/kinds.js'
import type { Location } from '../containers/locations.js'
import type { Key } from '../errors/arguments.js'
import type { Subject } from '../errors/failures.js'
import type { Chain } from '../lens.js'
import type { KeyStep } from '../steps/key-step.js'
import type { Proofs } from '../steps/required.js'
import { GONE } from '../symbols.js'
import { DEFER, type Mode } from './mode.js'

/** One step joined to all that follows it. `depth` is the number of keys walked so far. */
export interface Walker {
  /** Whether the lens hits. A miss adds nothing to `into`; without `into`, the first hit is enough. */
  read(value: unknown, walk: Walk, depth: number, into: Foci | undefined): boolean
  /** The new value, `GONE` or `MISS`. `value` may be `ABSENT`. */
  write(value: unknown, walk: Walk, depth: number, mode: Mode): unknown
  /** For a key step: the step, and what follows it. */
  readonly keyStep?: readonly [step: KeyStep, rest: Walker]
  /** For a guard: its test, and what follows it. A traversal tries the test itself, which spares a call per child. */
  readonly guard?: readonly [passes: (value: unknown) => unknown, rest: Walker]
}

export interface Foci {
  readonly found: unknown[]
  /** Collect each focus's keys instead of its value. */
  readonly locating: boolean
  /** Nothing is wanted of the foci but that each is visited. */
  readonly isProbe: boolean
}

export type Update = (focus: unknown) => unknown

export interface Forcing {
  /** The container that takes the place of `found`, for the last key of `at`. */
  createParent(
    subject: Subject,
    at: unknown[],
    found: unknown,
    create?: (key: Key) => object | undefined,
  ): Container
  /** As `replace`, for an object that lacks the parent at `i`. */
  plant(parent: Container, keys: readonly Key[], i: number, update: Update): unknown
  checkPadding(subject: Subject, at: unknown[], container: Container, slot: Key): void
  storePadded(container: Container, slot: Key, value: unknown): object | undefined
}

/** What only some verbs need. They bring it along, so that a bundle without them does not hold it. */
export interface Means {
  readonly forcing?: Forcing
  readonly drop?: (container: Container, slot: Key) => object | undefined
  /** What `getAndUpdate` has gathered. */
  readonly results?: unknown[]
  /** Whether a search goes into value objects too. `censor` must, since a log may print their keys. */
  readonly entersValueObjects?: boolean
}

/** The state of one call of a verb. */
export interface Walk {
  readonly lens: Chain
  /** Whether the lens holds a `required`, which must see every focus and hear of every miss. */
  readonly demanding: boolean
  /** The first `depth` entries are the keys that lead to the current value. */
  readonly trail: unknown[]
  readonly update: Update | undefined
  readonly means: Means
  /** Removals put off under `DEFER`. */
  readonly removals: Location[] | undefined
  /** Where the latest miss of a read happened, and the value it met, for `required`. */
  missDepth: number
  missValue: unknown
  proofs: Proofs | undefined
  /** How many `self` steps are open. */
  turns: number
  /** `$` of the JSONPath query being walked. */
  root: unknown
}

export function startWalk(lens: Chain, update?: Update, means: Means = {}): Walk {
  return {
    lens,
    demanding: lens.demanding,
    trail: [],
    update,
    means,
    removals: undefined,
    missDepth: 0,
    missValue: undefined,
    proofs: undefined,
    turns: 0,
    root: undefined,
  }
}

export function keysSoFar(walk: Walk, depth: number): unknown[] {
  return walk.trail.slice(0, depth)
}

export function miss(walk: Walk, depth: number, value: unknown): false {
  walk.missDepth = depth
  walk.missValue = value
  return false
}

export function newFoci(locating = false, isProbe = false): Foci {
  return { found: [], locating, isProbe }
}

/** Whether a read would hit. */
export function canRead(walker: Walker, value: unknown, walk: Walk, depth: number): boolean {
  return walker.read(value, walk, depth, walk.demanding ? newFoci(false, true) : undefined)
}

/** Removes `value` now, or notes it for later. */
export function removal(value: unknown, walk: Walk, depth: number, mode: Mode): unknown {
  if (!(mode & DEFER)) return GONE
  walk.removals!.push(keysSoFar(walk, depth))
  return value
}

/** For a write that may yet miss: the returned function forgets all that was noted since this call. */
export function checkpoint({ means: { results = [] }, removals = [] }: Walk): () => void {
  const [resultCount, removalCount] = [results.length, removals.length]
  return () => {
    results.length = resultCount
    removals.length = removalCount
  }
}

/** The end of every lens: the focus. */
export const FOCUS: Walker = {
  read(value, walk, depth, into) {
    into?.found.push(into.locating ? keysSoFar(walk, depth) : value)
    return true
  },
  write(value, walk, depth, mode) {
    // Taken out first, so that the user's function does not get the walk as `this`.
    const { update } = walk
    const next = update!(value)
    return next === GONE ? removal(value, walk, depth, mode) : next
  },
}
