// The common case of `censor`: plain objects and arrays that print as they are.
import {
  type Container,
  copy,
  enumerableKeys,
  isClassless,
  isSpreadable,
  lookup,
  spread,
} from '../../../core/src/door.js'
import { showsKey } from '../walk/plain.js'
import { hideStore, isPosition } from './fields.js'
import type { WayIn } from './masker.js'
import { isLive } from './node.js'
import { FAILED, INSPECT } from './printers.js'
import { namedKeys } from './route.js'

const copyList = (list: object): Container => Array.prototype.slice.call(list) as never

/** How to copy `source`, if it is plain. */
function copierOf(source: Container): ((source: Container) => Container) | undefined {
  if (typeof source.toJSON === 'function' || source[INSPECT]) return undefined
  // Of all the prototypes that an array can have, only the built-in one is an array itself.
  if (Array.isArray(source)) return Array.isArray(Object.getPrototypeOf(source)) ? copyList : undefined
  if ('listen' in source && isLive(source)) return undefined
  return isSpreadable(source) ? spread : isClassless(source) ? copy : undefined
}

export const maskPlain: WayIn = (source, route, scope, masker) => {
  const copier = copierOf(source)
  if (!copier) return FAILED
  const isList = copier === copyList
  const searches = masker.searches(route, scope)
  const keys: PropertyKey[] = searches ? enumerableKeys(source) : []
  if (route.length > 0) {
    for (const key of namedKeys(route)) {
      if (!showsKey(source, key)) {
        if (lookup(source, key) !== undefined) return FAILED
      } else if (!searches) keys.push(key)
    }
  }
  // An array lists its other keys after its positions.
  if (isList && !(searches ? keys.slice(-1) : keys).every(isPosition)) return FAILED

  let made: Container | undefined
  let getters: PropertyKey[] | undefined
  for (const name of keys) {
    const key = isList ? Number(name) : name
    const value = source[key]
    const masked = masker.field(value, key, route, scope)
    if (Object.is(masked, value)) continue
    made ??= copier(source)
    // The key is already the copy's own, so assignment cannot reach a setter.
    made[key] = masked
    if (!isList && Object.getOwnPropertyDescriptor(source, key)?.get) (getters ??= []).push(key)
  }
  if (getters) for (const key of getters) hideStore(made!, source, key, masker)
  return made ?? source
}
