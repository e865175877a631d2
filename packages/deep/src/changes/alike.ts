// When `diff` finds no change between two values.
import {
  type Container,
  COPY,
  enumerableKeys,
  equal,
  isObject,
  isOrdinary,
  isPlainObject,
  tooDeep,
} from '../../../core/src/door.js'
import { checkDepth, keysAt, type Trail } from '../walk/trail.js'

export interface Comparison extends Trail {
  /** Arrays found to differ, so that nested ones are not compared again at every level above them. */
  unlike: Map<object, object> | undefined
}

/** A patch keeps prototypes, so containers that differ in theirs are replaced whole. The realm does not count. */
export function areArrays(a: object, b: object): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return false
  const [left, right] = [Object.getPrototypeOf(a), Object.getPrototypeOf(b)]
  return left === right || (Array.isArray(left) && Array.isArray(right))
}

export function areRecords(a: object, b: object): boolean {
  return isPlainObject(a) && isPlainObject(b) && !Object.getPrototypeOf(a) === !Object.getPrototypeOf(b)
}

export function alikeLeaves(a: object, b: object, trail: Trail, depth: number): boolean {
  // Equal keys prove nothing about an instance whose state is private.
  if (isOrdinary(a) && (COPY in a || enumerableKeys(a).length === 0)) return false
  return equal(a, b, depth) ?? tooDeep(trail.caller, keysAt(trail, depth))
}

export function alike(a: unknown, b: unknown, comparison: Comparison, depth: number): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b)) return false
  if (areRecords(a, b)) return alikeKeys(a, b, comparison, depth)
  if (!areArrays(a, b)) return alikeLeaves(a, b, comparison, depth)
  if (a.length !== b.length || comparison.unlike?.get(a) === b) return false
  if (alikeItems(a as never, b as never, comparison, depth)) return true
  comparison.unlike = (comparison.unlike ?? new Map()).set(a, b)
  return false
}

function alikeItems(a: unknown[], b: unknown[], comparison: Comparison, depth: number): boolean {
  checkDepth(comparison, depth)
  for (let i = 0; i < a.length; i++) {
    comparison.keys[depth] = i
    if (!alike(a[i], b[i], comparison, depth + 1)) return false
  }
  return true
}

function alikeKeys(a: Container, b: Container, comparison: Comparison, depth: number): boolean {
  checkDepth(comparison, depth)
  const keys = enumerableKeys(a)
  for (const key of keys) {
    comparison.keys[depth] = key
    if (!Object.hasOwn(b, key) || !alike(a[key], b[key], comparison, depth + 1)) return false
  }
  return keys.length === enumerableKeys(b).length
}
