// The generator's vocabulary: where the code stands, what it is after, and what a step's emitter looks like.
import type { Mode, Parameter, Step, StepOf } from '../../../core/src/door.js'
import type { Drafts } from './drafts.js'
import type { Program } from './program.js'
import type { Part, Rest } from './rest.js'
import type { Writer } from '../4-source/writer.js'

/** The variables that hold a verb's arguments after the lens. */
export type Given = { readonly [P in Parameter]?: string | undefined }

/** Run-time state, by role, that is passed on to shared functions. Each value is code. */
export interface Scope extends Given {
  /** The array of keys that lead to a shared function's value. */
  readonly trail?: string
  readonly turns?: string
  readonly rest?: string
  readonly root?: string
  /** The array of what a query's filters have worked out from `root` alone. */
  readonly known?: string
  /** What a query may still do. */
  readonly budget?: string
  /** A pair that holds the keys and the value of the latest miss, for `required`. */
  readonly missed?: string
  /** The values that nested `required` steps have checked. */
  readonly proofs?: string
  readonly found?: string
  /** Inside `and`: the function that repeats for each branch what became of the first one's foci. */
  readonly repeat?: string
  readonly results?: string
  readonly removals?: string
}

/** The keys walked so far: the first `depth` of `scope.trail`, then `keys`. A key's code is made only on use. */
export interface Trail {
  readonly depth?: string
  readonly keys: readonly (() => string)[]
}

export interface Place {
  readonly program: Program
  readonly out: Writer
  readonly scope: Scope
  readonly trail: Trail
  readonly drafts: Drafts
  /** The variable that holds the current value. */
  readonly value: string
  /** The condition under which that value stands for an absent key, if it can. */
  readonly absent?: string | undefined
  /** A variable that has been checked to hold an object. */
  readonly checked?: string
  /** The statement that leaves on a miss. A hit falls through. */
  readonly miss: string
  /** Whether a miss throws `missing` instead. */
  readonly demanded?: boolean
  /** Whether a miss is the same as finding nothing, so that traversals need not count their hits. */
  readonly quiet?: boolean
}

/** What a read is after. `collect` and `locate` push to `scope.found`. */
export interface Goal {
  readonly kind: 'probe' | 'one' | 'collect' | 'locate'
  /** The statement that takes the first focus and leaves. Always there for `one`, and sometimes for `probe`. */
  readonly exit?: ((focus: string) => string) | undefined
}

/** The outcome of a write that hit. */
export interface Written {
  readonly code: string
  readonly gone?: 'always' | 'maybe' | undefined
  /** Whether it is surely a container, which `===` compares as well as `Object.is`. */
  readonly isContainer?: boolean
  /** A cheaper test than `Object.is` of whether it is still the old `value`. It surely is, `unless` something holds. */
  readonly keeps?: { readonly value: string; readonly test: string; readonly unless?: string }
}

type Write<S> = (step: S, rest: Rest, place: Place, mode: Mode) => Written

/** A step that leads to one value reads by advancing. Any other emits the rest itself. */
export type Emitter<S extends Part = Step> =
  | { advance(step: S, rest: Rest, place: Place): Place; write: Write<S> }
  | { read(step: S, rest: Rest, place: Place, goal: Goal): void; write: Write<S> }

/** A step without its emitter is a type error. */
export type Emitters = { readonly [K in Part['kind']]: Emitter<StepOf<K, Part>> }

export function below(place: Place, value: string, key: () => string, absent?: string): Place {
  return { ...place, value, absent, trail: { ...place.trail, keys: [...place.trail.keys, key] } }
}

/** The same place, with its misses going somewhere else. */
export function leavingBy(place: Place, miss: string, quiet = false): Place {
  return { ...place, miss, quiet, demanded: false }
}

export function withScope(place: Place, scope: Scope): Place {
  return { ...place, scope: { ...place.scope, ...scope } }
}

/** A place for a read of its own, which has no part in what the surrounding verb writes or collects. */
export function aside(place: Place, scope: Scope = {}): Place {
  const { trail, turns, rest, root, known, budget, proofs, missed } = place.scope
  return {
    ...place,
    absent: undefined,
    scope: { trail, turns, rest, root, known, budget, proofs, missed, ...scope },
  }
}

/** Thrown when a shared function asks where it is, in a program that keeps no trail. */
export class TrailNeeded extends Error {}

export function trailOf({ scope }: Place): string {
  if (scope.trail === undefined) throw new TrailNeeded()
  return scope.trail
}

/** The code for an array of the keys walked so far. */
export function keysAt(place: Place): string {
  const { trail } = place
  const known = trail.keys.map(key => key())
  if (trail.depth === undefined) return `[${known.join(', ')}]`
  const earlier = `${trailOf(place)}.slice(0, ${trail.depth})`
  return known.length === 0 ? earlier : `[...${earlier}, ${known.join(', ')}]`
}

export function depthAt(place: Place, extra = place.trail.keys.length): string {
  const { trail } = place
  if (trail.depth === undefined) return String(extra)
  trailOf(place)
  return extra === 0 ? trail.depth : `${trail.depth} + ${extra}`
}

/** Whether a miss has to say where it happened. */
export function reportsMisses(place: Place): boolean {
  return place.demanded === true || place.scope.missed !== undefined
}

/** Misses under `condition`. `at` is where, and `found` is the value that the lens stopped at. */
export function missIf(place: Place, condition: string, at = place, found = place.value): void {
  const { out, program, scope } = place
  if (place.demanded) out.line(`if (${condition}) ${program.failure('missing', at, found)}`)
  else if (scope.missed === undefined) out.line(`if (${condition}) ${place.miss}`)
  else {
    out.block(`if (${condition})`, () => {
      out.line(`${scope.missed}[0] = ${keysAt(at)}`)
      out.line(`${scope.missed}[1] = ${found}`)
      out.line(place.miss)
    })
  }
}

export function notObject(value: string): string {
  return `typeof ${value} !== 'object' || ${value} === null`
}
