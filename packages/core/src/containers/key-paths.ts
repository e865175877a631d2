// The one call that a compiled write over plain `path` steps makes for all that is not on its hot path.
// It needs no lens and no walker, so a bundle with only such writes holds no interpreter.
import type { Key } from '../errors/arguments.js'
import { blocked } from '../errors/failures.js'
import { showPaths } from '../errors/show.js'
import type { Forcing, Update } from '../walk/walk.js'
import { canStore, drop, holds, isInherited, lookup, slotOf, store } from './keys.js'
import { type Container, isObject } from './kinds.js'

/** The keys of each step. */
type Steps = readonly (readonly Key[])[]

/** Gives the new container, or `undefined` if that is blocked. `child` is `undefined` for an absent key, and `at` lists the keys that lead to it. */
type LastWrite = (
  container: Container,
  slot: Key,
  child: unknown,
  save: typeof store,
  at: () => Key[],
) => object | undefined

export function writePath(data: unknown, steps: Steps, last: LastWrite, forcing?: Forcing): unknown {
  const keys = steps.flat()
  const subject = { toString: () => showPaths(steps) }
  const write = (value: unknown, depth: number): unknown => {
    const at = (): Key[] => keys.slice(0, depth + 1)
    const container = isObject(value) ? value : forcing?.createParent(subject, at(), value)
    if (!container) return value
    const slot = (keys[depth] = slotOf(container, keys[depth]!))
    const child = lookup(container, slot)
    if (forcing && child === undefined && !canStore(container, slot))
      forcing.checkPadding(subject, at(), container, slot)
    const save = forcing?.storePadded ?? store
    if (depth === keys.length - 1)
      return last(container, slot, child, save, at) ?? blocked(subject, at(), container)
    const next = write(child, depth + 1)
    return Object.is(next, child)
      ? container
      : (save(container, slot, next) ?? blocked(subject, at(), container))
  }
  return write(data, 0)
}

/** Stores what `update` makes of the child, be that absent, inherited or neither. */
export function storing(update: Update): LastWrite {
  return (container, slot, child, save) => {
    const next = update(child)
    const isUnchanged =
      Object.is(next, child) && (child === undefined ? holds(container, slot) : !isInherited(container, slot))
    return isUnchanged ? container : save(container, slot, next)
  }
}

export function setPath(data: unknown, value: unknown, ...steps: Steps): unknown {
  const write = storing(() => value)
  return writePath(data, steps, (container, slot, child, save, at) =>
    child === undefined && !canStore(container, slot) ? container : write(container, slot, child, save, at),
  )
}

export function overPath(data: unknown, update: Update, ...steps: Steps): unknown {
  return writePath(data, steps, (container, slot, child, save) => {
    const next = child === undefined ? child : update(child)
    return Object.is(next, child) ? container : save(container, slot, next)
  })
}

export function removePath(data: unknown, ...steps: Steps): unknown {
  return writePath(data, steps, (container, slot, child) =>
    child === undefined && !holds(container, slot) ? container : drop(container, slot),
  )
}
