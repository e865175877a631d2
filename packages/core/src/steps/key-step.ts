// The walk that every key step shares. The steps differ only in their `Access`.

import { canStore, checkPadding, drop, holds, store } from '../containers/keys.js'
import type { Container } from '../containers/kinds.js'
import type { Key } from '../errors/arguments.js'
import { ambiguousNumber, ambiguousSpelling, blocked } from '../errors/failures.js'
import type { Show, Step } from '../step.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import { creation, DEFER, FORCE, type Mode, PURGE } from '../walk/mode.js'
import { type Foci, keysSoFar, miss, removal, type Walk, type Walker } from '../walk/walk.js'
import { follow, replace } from './plain-keys.js'

export interface Access<C = Container, K = Key> {
  /** Whether the step can look inside this value. */
  fits(value: unknown): boolean
  /** The key as the container knows it, or `MISS` if several would do. */
  slot(container: C, key: K): K | typeof MISS
  read(container: C, slot: K): unknown
  /** The container that forcing makes for this key, or `undefined` if the key does not tell. */
  create(key: K): object | undefined
  readonly storage: Storage<C, K>
}

interface Storage<C, K> {
  holds(container: C, slot: K): boolean
  canStore(container: C, slot: K): boolean
  store(container: C, slot: K, value: unknown): object | undefined
  drop(container: C, slot: K): object | undefined
}

export const PROPERTIES: Storage<Container, Key> = { holds, canStore, store, drop }

export class KeyStep implements Step {
  declare readonly kind: string
  declare readonly access: Access
  declare readonly keys: readonly unknown[]
  /** What an absent key reads as, in a box because it may be `undefined`. */
  declare readonly fallback: readonly [unknown] | undefined

  /** Whether this is a `path` of plain keys, which takes a shorter way. */
  declare readonly isPlain: boolean

  constructor(
    kind: string,
    access: Access<never, unknown>,
    keys: readonly unknown[],
    fallback?: [unknown],
    isPlain = false,
  ) {
    this.kind = kind
    this.access = access as unknown as Access
    this.keys = keys
    this.fallback = fallback
    this.isPlain = isPlain
  }

  link(rest: Walker): Walker {
    return {
      read: (value, walk, depth, into) =>
        // Only `required` asks where a miss was.
        this.isPlain && !walk.demanding
          ? readPlainKeys(this, rest, value, walk, depth, into)
          : readKeys(this, rest, value, walk, depth, into),
      write: (value, walk, depth, mode) =>
        this.isPlain
          ? writePlainKeys(this, rest, value, walk, depth, mode)
          : writeKey(this, 0, rest, value, walk, depth, mode),
      needsObject: true,
    }
  }

  print(show: Show): string {
    return `${this.kind}(${[...this.keys, ...(this.fallback ?? [])].map(value => show(value)).join(', ')})`
  }
}

function findSlot(access: Access, container: Container, key: Key, walk: Walk, depth: number): Key {
  const slot = access.slot(container, key)
  if (slot === MISS) ambiguousSpelling(walk.lens, [...keysSoFar(walk, depth), key])
  return (walk.trail[depth] = slot)
}

function readKeys(
  step: KeyStep,
  rest: Walker,
  value: unknown,
  walk: Walk,
  depth: number,
  into?: Foci,
): boolean {
  const { access, keys, fallback } = step
  for (let i = 0; i < keys.length; i++, depth++) {
    const container = value as Container
    if (!access.fits(container)) {
      walk.trail[depth] = keys[i]
      return miss(walk, depth + 1, container)
    }
    value = access.read(container, findSlot(access, container, keys[i] as Key, walk, depth))
    if (value !== undefined) continue
    if (!fallback) return miss(walk, depth + 1, container)
    value = fallback[0]
  }
  return rest.read(value, walk, depth, into)
}

function readPlainKeys(
  step: KeyStep,
  rest: Walker,
  value: unknown,
  walk: Walk,
  depth: number,
  into?: Foci,
): boolean {
  const keys = step.keys as Key[]
  const found = follow(value, keys)
  if (found === undefined) return false
  for (let i = 0; i < keys.length; i++) walk.trail[depth + i] = keys[i]
  return rest.read(found, walk, depth + keys.length, into)
}

function writePlainKeys(
  step: KeyStep,
  rest: Walker,
  value: unknown,
  walk: Walk,
  depth: number,
  mode: Mode,
): unknown {
  const keys = step.keys as Key[]
  for (let i = 0; i < keys.length; i++) walk.trail[depth + i] = keys[i]
  const result = replace(value, keys, 0, focus => rest.write(focus, walk, depth + keys.length, mode))
  return result === ABSENT ? writeKey(step, 0, rest, value, walk, depth, mode) : result
}

function writeKey(
  step: KeyStep,
  i: number,
  rest: Walker,
  value: unknown,
  walk: Walk,
  depth: number,
  mode: Mode,
): unknown {
  const { access, keys, fallback } = step
  const { storage } = access
  const creating = creation(mode)
  const key = keys[i] as Key
  let container = value as Container

  if (!access.fits(value)) {
    if (creating !== FORCE) return MISS
    walk.trail[depth] = key
    if (value !== ABSENT && value !== undefined && value !== null)
      blocked(walk.lens, keysSoFar(walk, depth + 1), value)
    container = (access.create(key) as Container) ?? ambiguousNumber(walk.lens, keysSoFar(walk, depth + 1))
  }

  const slot = findSlot(access, container, key, walk, depth)
  let child = access.read(container, slot)
  const isAbsent = child === undefined
  if (isAbsent) {
    if (!creating && !fallback) {
      if (!(mode & PURGE && storage.holds(container, slot))) return MISS
    } else if (!storage.canStore(container, slot)) {
      if (creating !== FORCE) return MISS
      checkPadding(walk.lens, keysSoFar(walk, depth + 1), container, slot)
    }
    child = fallback ? fallback[0] : ABSENT
  }

  // A fallback is not in the data, so a removal inside it cannot be looked up later.
  const restMode = isAbsent && fallback ? mode & ~DEFER : mode
  let next =
    i + 1 < keys.length
      ? writeKey(step, i + 1, rest, child, walk, depth + 1, mode)
      : rest.write(child, walk, depth + 1, restMode)
  if (next === MISS) return MISS
  if (next === GONE) next = removal(child, walk, depth + 1, mode)
  const isUnchanged =
    isAbsent && creating ? next === undefined && storage.holds(container, slot) : Object.is(next, child)
  if (isUnchanged) return container
  const result = next === GONE ? storage.drop(container, slot) : storage.store(container, slot, next)
  return result ?? blocked(walk.lens, keysSoFar(walk, depth + 1), container)
}
