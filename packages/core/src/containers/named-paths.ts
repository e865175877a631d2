// As key-paths.ts, for keys that are known to be names. Those never enter an array, so the most common sites
// bring none of its rules into a bundle.
import { blocked } from '../errors/failures.js'
import { showPaths } from '../errors/show.js'
import type { Update } from '../walk/walk.js'
import { canStoreProperty, isInherited, lookupProperty, storeProperty } from './keys.js'
import { isObject } from './kinds.js'

function write(data: unknown, steps: string[][], update: Update, adds: boolean, depth: number): unknown {
  if (!isObject(data)) return data
  const keys = steps.flat()
  const key = keys[depth++]!
  const child = lookupProperty(data, key)
  const mayAdd = adds && depth === keys.length
  if (child === undefined && !(mayAdd && canStoreProperty(data, key))) return data
  const next = depth === keys.length ? update(child) : write(child, steps, update, adds, depth)
  if (
    Object.is(next, child) &&
    (child === undefined ? Object.hasOwn(data, key) : !(mayAdd && isInherited(data, key)))
  )
    return data
  return storeProperty(data, key, next) ?? blocked(showPaths(steps), keys.slice(0, depth), data)
}

export function setNamed(data: unknown, value: unknown, ...steps: string[][]): unknown {
  return write(data, steps, () => value, true, 0)
}

export function overNamed(data: unknown, update: Update, ...steps: string[][]): unknown {
  return write(data, steps, update, false, 0)
}
