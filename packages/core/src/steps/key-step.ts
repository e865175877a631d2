// The walk that every key step shares. The steps differ only in their `Access`.
import { canStore, holds, isInherited, store } from '../containers/keys.js'
import { type Container, isObject } from '../containers/kinds.js'
import type { Key } from '../errors/arguments.js'
import { blocked } from '../errors/failures.js'
import type { BaseStep, Show } from '../step.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import { creation, DEFER, FORCE, type Mode, PURGE, SPARE } from '../walk/mode.js'
import { type Foci, FOCUS, keysSoFar, miss, removal, type Walk, type Walker } from '../walk/walk.js'

export interface Access<C = Container, K = Key> {
  /** Whether the step can look inside this value. */
  fits(value: unknown): boolean
  /** The key as the container knows it. */
  slot(container: C, key: K, walk: Walk, depth: number): K
  read(container: C, slot: K): unknown
  /** The container that forcing makes for this key, if not the one that it makes for `path`. */
  readonly create?: (key: Key) => object
  readonly storage: Storage<C, K>
}

interface Storage<C, K> {
  holds(container: C, slot: K): boolean
  canStore(container: C, slot: K): boolean
  store(container: C, slot: K, value: unknown): object | undefined
  /** By default the walk's own, which only the verbs that remove bring along. */
  drop?(container: C, slot: K): object | undefined
}

export const PROPERTIES: Storage<Container, Key> = { holds, canStore, store }

export type KeyKind = 'path' | 'own' | 'index' | 'entry' | 'keyOr' | 'indifferent' | 'pointer' | 'position'

export class KeyStep implements BaseStep<KeyKind> {
  declare readonly kind: KeyKind
  declare readonly many?: never
  declare readonly branches?: never
  declare readonly gathers?: never
  declare readonly access: Access
  declare readonly keys: readonly unknown[]
  /** What an absent key reads as, in a box because it may be `undefined`. */
  declare readonly fallback: readonly [unknown] | undefined

  constructor(kind: KeyKind, access: Access<never, unknown>, keys: readonly unknown[], fallback?: [unknown]) {
    this.kind = kind
    this.access = access as unknown as Access
    this.keys = keys
    this.fallback = fallback
  }

  get captures(): readonly unknown[] {
    return this.fallback ? [...this.keys, ...this.fallback] : this.keys
  }

  link(rest: Walker): Walker {
    return {
      read: (value, walk, depth, into) => readKeys(this, rest, value, walk, depth, into),
      write: (value, walk, depth, mode) => writeKey(this, 0, rest, value, walk, depth, mode),
      keyStep: [this, rest],
    }
  }

  print(show: Show): string {
    return `${this.kind}(${this.captures.map(value => show(value)).join(', ')})`
  }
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
    const key = (walk.trail[depth] = keys[i]) as Key
    if (!access.fits(container)) return miss(walk, depth + 1, container)
    value = access.read(container, (walk.trail[depth] = access.slot(container, key, walk, depth)))
    if (value !== undefined) continue
    if (!fallback) return miss(walk, depth + 1, container)
    value = fallback[0]
  }
  return rest.read(value, walk, depth, into)
}

/**
 * Whether the write assigns to the key at `i`, and not to something inside its value: `a.b.c = 1` assigns to `c` alone.
 * The focus is told by its `read`, which the walkers that wrap it keep.
 */
function isAssigned(step: KeyStep, i: number, rest: Walker, child: unknown): boolean {
  return !isObject(child) || (i + 1 === step.keys.length && rest.read === FOCUS.read)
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
  const forcing = creating === FORCE ? walk.means.forcing : undefined
  const key = (walk.trail[depth] = keys[i]) as Key
  let container = value as Container
  if (!access.fits(value)) {
    if (!forcing) return MISS
    container = forcing.createParent(walk.lens, keysSoFar(walk, depth + 1), value, access.create)
  }

  const slot = (walk.trail[depth] = access.slot(container, key, walk, depth))
  let child = access.read(container, slot)
  let save = storage.store
  const isAbsent = child === undefined
  if (isAbsent) {
    if (!creating && !fallback) {
      if (!(mode & PURGE && storage.holds(container, slot))) return MISS
    } else if (!storage.canStore(container, slot)) {
      if (!forcing) return MISS
      forcing.checkPadding(walk.lens, keysSoFar(walk, depth + 1), container, slot)
      save = forcing.storePadded
    }
    child = fallback ? fallback[0] : ABSENT
  }

  // A fallback is not in the data, so a removal inside it cannot be looked up later.
  let next =
    i + 1 < keys.length
      ? writeKey(step, i + 1, rest, child, walk, depth + 1, mode)
      : rest.write(child, walk, depth + 1, isAbsent && fallback ? mode & ~DEFER : mode)
  if (next === MISS) return MISS
  if (next === GONE) next = removal(child, walk, depth + 1, mode)
  const isUnchanged =
    isAbsent && creating
      ? next === undefined && storage.holds(container, slot)
      : Object.is(next, child) &&
        !(creating && !(mode & SPARE) && isAssigned(step, i, rest, child) && isInherited(container, slot))
  if (isUnchanged) return container
  const result =
    next === GONE ? (storage.drop ?? walk.means.drop!)(container, slot) : save(container, slot, next)
  return result ?? blocked(walk.lens, keysSoFar(walk, depth + 1), container)
}
