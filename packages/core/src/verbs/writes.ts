// What each verb that gives the new data alone may add, and how it makes the new focus.
// Each is a constant of its own, so that a bundle holds only those that it uses.
import { appended, assigned } from '../containers/extend.js'
import { drop } from '../containers/keys.js'
import { cannotAppend, type Subject } from '../errors/failures.js'
import { ABSENT, GONE } from '../symbols.js'
import { FORCING } from '../walk/forcing.js'
import { ADD, EXISTING, FORCE, MAY_REMOVE, type Mode, PURGE, SPARE } from '../walk/mode.js'
import type { Means } from '../walk/walk.js'

/** Where a focus lies. */
export interface Whereabouts {
  readonly lens: Subject
  /** The keys that lead to it, in a new array. */
  keys(): unknown[]
}

/** `Where` is `Whereabouts` for a verb that asks for them, and nothing for one that does not. */
export interface Write<Where = void> {
  readonly mode: Mode
  readonly means?: Means
  /** Takes the verb's arguments after the lens, and gives the function from a focus, or `ABSENT`, to the new one. */
  readonly newFocus: (first: never, second: never) => (focus: unknown, where: Where) => unknown
}

type Callback = (...args: unknown[]) => unknown

const FORCES: Means = { forcing: FORCING }

const orNothing = (focus: unknown): unknown => (focus === ABSENT ? undefined : focus)

export const SET: Write = { mode: ADD, newFocus: (value: unknown) => () => value }

export const OVER: Write = { mode: EXISTING, newFocus: (update: Callback) => update }

export const FORCE_SET: Write = { mode: FORCE, means: FORCES, newFocus: (value: unknown) => () => value }

export const FORCE_OVER: Write = {
  mode: FORCE,
  means: FORCES,
  newFocus: (update: Callback, initial: unknown) => focus => update(focus === ABSENT ? initial : focus),
}

export const DELETE: Write = { mode: PURGE | MAY_REMOVE, means: { drop }, newFocus: () => () => GONE }

export const ENSURE: Write = {
  mode: FORCE | SPARE,
  means: FORCES,
  newFocus: (value: unknown) => focus => orNothing(focus) ?? value,
}

export const CONVERT: Write<Whereabouts> = {
  mode: EXISTING,
  newFocus: (update: Callback) => (focus, where) => update(focus, where.keys()),
}

export const ASSIGN: Write<Whereabouts> = {
  mode: EXISTING,
  newFocus: (fields: object) => (focus, where) => assigned(focus, fields, where.lens, where.keys()),
}

export const APPEND: Write<Whereabouts> = {
  mode: ADD,
  newFocus: (items: unknown[]) => (focus, where) =>
    appended(orNothing(focus), items) ?? cannotAppend(where.lens, where.keys(), focus),
}
