// What forcing adds to a key step. The verb hands it to the walk, so only bundles that force carry it.
import { copyWith, copyWithItems, itemsOf } from '../containers/copy.js'
import { storing, writePath } from '../containers/key-paths.js'
import { holds, store } from '../containers/keys.js'
import { type Container, isSpreadable } from '../containers/kinds.js'
import type { Key } from '../errors/arguments.js'
import { ambiguousNumber, blocked, type Subject, tooMuchPadding } from '../errors/failures.js'
import { MAX_PADDING } from '../limits.js'
import { ABSENT, MISS } from '../symbols.js'
import type { Forcing, Update } from './walk.js'

/** Any number but 0 and -1 could be an id as well as a position. */
export function containerFor(key: Key): object | undefined {
  if (typeof key !== 'number') return {}
  return key === 0 || key === -1 ? [] : undefined
}

/** Whether an array takes `key` for a position, however far past its end. */
export function spellsPosition(key: unknown): boolean {
  return typeof key === 'number' || (typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key))
}

/** For a slot that `canStore` refuses: returns if padding an array makes room, and throws otherwise. */
export function checkPadding(subject: Subject, at: unknown[], container: Container, slot: Key): void {
  if (!Array.isArray(container) || !spellsPosition(slot)) blocked(subject, at, container)
  // Digits that are too many for a safe integer are still text here.
  const position = Number(slot)
  if ((position < 0 ? -position - 1 : position) - container.length > MAX_PADDING) tooMuchPadding(subject, at)
}

/** As `store`, padding an array that does not reach `slot`. */
export function storePadded(container: Container, slot: Key, value: unknown): object | undefined {
  if (!Array.isArray(container) || typeof slot !== 'number' || holds(container, slot))
    return store(container, slot, value)
  const padding = Array<unknown>((slot < 0 ? -slot - 1 : slot) - container.length).fill(undefined)
  const items = itemsOf(container)
  return copyWithItems(container, slot < 0 ? [value].concat(padding, items) : items.concat(padding, [value]))
}

function plant(parent: Container, keys: readonly Key[], i: number, update: Update): unknown {
  if (!isSpreadable(parent)) return ABSENT
  // A number may ask for an array, and an inherited key may be found even in a new object.
  for (let n = i + 1; n < keys.length; n++) {
    if (typeof keys[n] === 'number' || keys[n]! in Object.prototype) return ABSENT
  }
  let branch = update(ABSENT)
  if (branch === MISS) return MISS
  for (let n = keys.length - 1; n > i; n--) {
    const made: Container = {}
    made[keys[n]!] = branch
    branch = made
  }
  return copyWith(parent, keys[i]!, branch)
}

export const FORCING: Forcing = {
  createParent(subject, at, found, create = containerFor) {
    if (found !== ABSENT && found !== undefined && found !== null) blocked(subject, at, found)
    return (create(at.at(-1) as Key) as Container) ?? ambiguousNumber(subject, at)
  },
  plant,
  checkPadding,
  storePadded,
}

export function forceSetPath(data: unknown, value: unknown, ...steps: Key[][]): unknown {
  return writePath(
    data,
    steps,
    storing(() => value),
    FORCING,
  )
}

export function forceOverPath(data: unknown, update: Update, initial: unknown, ...steps: Key[][]): unknown {
  return writePath(
    data,
    steps,
    storing(child => update(child === undefined ? initial : child)),
    FORCING,
  )
}
