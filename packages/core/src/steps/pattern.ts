// What the patterns of `matching` mean.
import { define } from '../containers/copy.js'
import { sameValueZero } from '../containers/equal.js'
import { lookup } from '../containers/keys.js'
import { enumerableKeys, isObject, isClassless } from '../containers/kinds.js'
import { tooDeep } from '../errors/failures.js'
import { showValue } from '../errors/show.js'
import { MAX_DEPTH } from '../limits.js'
import { _ } from '../symbols.js'
import type { Predicate } from './filtering.js'

/** A deep copy, so that a lens keeps the pattern that it was built with. */
export function copyPattern(pattern: unknown, depth = 0): unknown {
  if (!Array.isArray(pattern) && !isClassless(pattern)) return pattern
  if (depth >= MAX_DEPTH) tooDeep('matching(…)', [])
  if (Array.isArray(pattern)) return Array.from(pattern, part => copyPattern(part, depth + 1))
  const made = {}
  for (const key of enumerableKeys(pattern)) define(made, key, copyPattern(pattern[key], depth + 1))
  return made
}

/** Turns array and object patterns into predicates. The others need no preparing. */
export function toMatcher(pattern: unknown): unknown {
  if (Array.isArray(pattern)) return arrayMatcher(pattern.map(toMatcher))
  if (!isClassless(pattern)) return pattern
  const keys = enumerableKeys(pattern)
  return objectMatcher(
    keys,
    keys.map(key => toMatcher(pattern[key])),
  )
}

export function matches(matcher: unknown, value: unknown): unknown {
  return typeof matcher === 'function' ? matcher(value) : sameValueZero(matcher, value) || matcher === _
}

/** As `matches`, for the value of a key: only `undefined` matches an absent one. */
function matchesKey(matcher: unknown, found: unknown): unknown {
  return found === undefined ? matcher === undefined : matches(matcher, found)
}

function arrayMatcher(parts: unknown[]): Predicate {
  return value =>
    Array.isArray(value) && value.length === parts.length && parts.every((part, i) => matches(part, value[i]))
}

function objectMatcher(keys: (string | symbol)[], parts: unknown[]): Predicate {
  const [key, part] = [keys[0]!, parts[0]]
  // A tag, such as `{ kind: 'circle' }`, is by far the most common pattern.
  if (keys.length === 1 && typeof part === 'string') return value => isObject(value) && value[key] === part
  return value => {
    if (!isObject(value)) return false
    for (let i = 0; i < keys.length; i++) if (!matchesKey(parts[i], lookup(value, keys[i]!))) return false
    return true
  }
}

export function showField(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${showValue(key)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : showValue(key)
}

export function showPattern(pattern: unknown, showLeaf: (leaf: unknown) => string = showValue): string {
  if (pattern === _) return '_'
  if (Array.isArray(pattern)) return `[${pattern.map(part => showPattern(part, showLeaf)).join(', ')}]`
  if (!isClassless(pattern)) return showLeaf(pattern)
  const fields = enumerableKeys(pattern).map(
    key => `${showField(key)}: ${showPattern(pattern[key], showLeaf)}`,
  )
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
}
