// The common case of `censor`: plain objects and arrays that print as they are.
import { type Container, copy, enumerableKeys, isClassless, lookup, put } from '../../../core/src/door.js'
import { showsKey } from '../walk/plain.js'
import type { Masker } from './masker.js'
import { FAILED, INSPECT, read } from './printers.js'
import { fansOut, namedKeys, type Route } from './route.js'

/** The masked value, or `undefined` if it is not so plain. */
export function maskPlain(source: Container, route: Route, masker: Masker): unknown {
  const isList = Array.isArray(source)
  // Of all the prototypes that an array can have, only the built-in one is an array itself.
  if (!(isList ? Array.isArray(Object.getPrototypeOf(source)) : isClassless(source))) return undefined
  if (typeof source.toJSON === 'function' || source[INSPECT]) return undefined
  const named: PropertyKey[] = []
  for (const key of namedKeys(route)) {
    if (showsKey(source, key)) named.push(key)
    else if (lookup(source, key) !== undefined) return undefined
  }
  const visitsAll = masker.searches || fansOut(route)
  const keys = visitsAll ? enumerableKeys(source) : named
  if (!isList) return maskKeys(source, keys, route, masker)
  // An array lists its other keys after its positions.
  return (visitsAll ? keys.slice(-1) : keys).every(isPosition)
    ? maskItems(source, keys, route, masker)
    : undefined
}

export const isPosition = (key: PropertyKey): boolean =>
  typeof key === 'string' && /^(0|[1-9]\d{0,8})$/.test(key)

function maskKeys(source: Container, keys: readonly PropertyKey[], route: Route, masker: Masker): unknown {
  let made: Container | undefined
  for (const key of keys) {
    const value = read(source, key)
    if (value === FAILED) return undefined
    const next = masker.field(value, key, route)
    if (Object.is(next, value)) continue
    made ??= tryCopy(source)
    if (!made) return undefined
    put(made, key, next)
  }
  return made ?? source
}

/** Copying runs every getter, and one that has not been read yet may throw. */
function tryCopy(source: Container): Container | undefined {
  try {
    return copy(source)
  } catch {
    return undefined
  }
}

function maskItems(source: unknown[], keys: readonly PropertyKey[], route: Route, masker: Masker): unknown {
  let made: unknown[] | undefined
  for (const key of keys) {
    const position = Number(key)
    const value = source[position]
    const next = masker.field(value, position, route)
    if (!Object.is(next, value)) (made ??= Array.prototype.slice.call(source) as unknown[])[position] = next
  }
  return made ?? source
}
