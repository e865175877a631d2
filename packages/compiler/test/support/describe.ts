import { libraryError } from '../../../core/test/support.js'

/** Numbers every object of the input, so that a description tells the input's own objects from copies. */
export function identities(value, ids = new Map()) {
  if (typeof value !== 'object' || value === null || ids.has(value)) return ids
  ids.set(value, ids.size)
  for (const child of value instanceof Map || value instanceof Set ? value.values() : Object.values(value))
    identities(child, ids)
  return ids
}

export function describeValue(value, ids) {
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : `${typeof value} ${String(value)}`
  if (ids.has(value)) return `input ${ids.get(value)}`
  const entries =
    value instanceof Map || value instanceof Set
      ? [...value.entries()]
      : Reflect.ownKeys(value).map(key => [key, value[key]])
  const kind = [Object.getPrototypeOf(value)?.constructor.name, Array.isArray(value) && value.length]
  return [...kind, ...entries.map(entry => entry.map(part => describeValue(part, ids)))]
}

export function describeError(error, ids) {
  const { name, code, message, at } = libraryError(error)
  return { error: `${name} ${code}: ${message}`, at: describeValue(at, ids) }
}
