// Most keys mean the same to every container, so they need none of the care that `lookup` and `slotOf` take.

import { spreadTable, startsWithDigit } from '../containers/copy.js'
import { lookupProperty } from '../containers/keys.js'
import { type Container, isSpreadable } from '../containers/kinds.js'
import { copyWide } from '../containers/wide.js'
import type { Key } from '../errors/arguments.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import { FORCE, type Mode } from './mode.js'
import type { Means, Update } from './walk.js'

export function isPlainKey(key: Key): boolean {
  if (typeof key !== 'string') return typeof key === 'symbol' || key >= 0
  return !startsWithDigit(key) && key !== '__proto__'
}

/** The value at the end of one or more plain keys, or `undefined`. */
export function follow(value: unknown, keys: readonly Key[]): unknown {
  let parent: unknown
  for (let i = 0; i < keys.length; i++) {
    if (typeof value !== 'object' || value === null) return undefined
    parent = value
    value = (value as Container)[keys[i]!]
  }
  return typeof value === 'function' ? lookupProperty(parent as Container, keys[keys.length - 1]!) : value
}

/**
 * The common write: every key from `i` on is there, or can be added, in a plain object. `creating` is what the write does
 * at an absent key. Gives the new value or `MISS`. In any other case it gives `ABSENT` without having called `update`,
 * and the full rules apply.
 */
export function replace(
  value: unknown,
  keys: readonly Key[],
  i: number,
  update: Update,
  creating: Mode,
  means: Means | undefined,
): unknown {
  if (typeof value !== 'object' || value === null) return ABSENT
  const key = keys[i]!
  let child = (value as Container)[key]
  const isLast = i + 1 === keys.length
  if (child === undefined) {
    if (!isLast) return creating === FORCE ? means!.forcing!.plant(value as Container, keys, i, update) : MISS
    // A key that holds `undefined` may have to be deleted, or be left as it is.
    if (!creating || key in value) return ABSENT
    child = ABSENT
  }
  if (typeof child === 'function' || !isSpreadable(value)) return ABSENT
  const next = isLast ? update(child) : replace(child, keys, i + 1, update, creating, means)
  if (typeof next === 'symbol') {
    if (next === ABSENT || next === MISS) return next
    if (next === GONE) return means!.drop!(value as Container, key)
  }
  if (Object.is(next, child)) return value
  // Counting integer keys would turn each into a string.
  const made = typeof key === 'number' ? spreadTable(value as Container) : copyWide(value as Container)
  made[key] = next
  return made
}
