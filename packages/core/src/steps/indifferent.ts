import { lookup, lookupOwn, slotOf } from '../containers/keys.js'
import { type Container, isObject } from '../containers/kinds.js'
import { checkKey, type Key } from '../errors/arguments.js'
import { ambiguousSpelling } from '../errors/failures.js'
import { join, lensOf } from '../lens.js'
import { MISS } from '../symbols.js'
import type { Built, Context } from '../types/context.js'
import type { KeysParameter } from '../types/hints.js'
import type { IndifferentSteps } from '../types/key-list.js'
import { keysSoFar } from '../walk/walk.js'
import { type Access, KeyStep, PROPERTIES } from './key-step.js'

const fold = (key: string): string => key.toLowerCase().replace(/[_\- ]/g, '')

/** The data's own spelling of `key`: `key` itself if there is none, `MISS` if there are several. */
export function spellingOf(container: Container, key: Key): Key | typeof MISS {
  if (Array.isArray(container)) return slotOf(container, key)
  if (typeof key !== 'string' || lookupOwn(container, key) !== undefined) return key
  const folded = fold(key)
  const spellings = Object.keys(container).filter(candidate => fold(candidate) === folded)
  const present = spellings.filter(candidate => container[candidate] !== undefined)
  if (present.length > 1) return MISS
  return present[0] ?? (Object.hasOwn(container, key) ? key : (spellings[0] ?? key))
}

/** Reads an own key of an object, or an element of an array. */
export function lookupMember(container: Container, slot: Key): unknown {
  if (!Array.isArray(container)) return lookupOwn(container, slot)
  return typeof slot === 'number' ? lookup(container, slot) : undefined
}

const INDIFFERENT: Access = {
  fits: isObject,
  slot(container, key, walk, depth) {
    const slot = spellingOf(container, key)
    return slot === MISS ? ambiguousSpelling(walk.lens, keysSoFar(walk, depth + 1)) : slot
  },
  read: lookupMember,

  storage: PROPERTIES,
}

/**
 * Follows own keys, ignoring case, `_`, `-` and spaces. The exact spelling wins, and a write keeps the data's.
 *
 * @example
 * set({ user_id: 1 }, indifferent('userId'), 2) // { user_id: 2 }
 */
export function indifferent<Keys extends PropertyKey[], C extends Context = []>(
  ...keys: KeysParameter<C, Keys, 'indifferent'>
): Built<C, IndifferentSteps<Keys>>
export function indifferent(...keys: PropertyKey[]): unknown {
  const checked = keys.map((key, i) => checkKey(key, 'indifferent', i + 1))
  return checked.length > 0 ? lensOf(new KeyStep('indifferent', INDIFFERENT, checked)) : join([])
}
