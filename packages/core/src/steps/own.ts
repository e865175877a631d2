import { lookupOwn } from '../containers/keys.js'
import { isObject } from '../containers/kinds.js'
import { checkKey } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { Built, Context } from '../types/context.js'
import type { KeyParameter } from '../types/hints.js'
import { type Access, KeyStep, PROPERTIES } from './key-step.js'

const OWN: Access = {
  fits: value => isObject(value) && !Array.isArray(value),
  slot: (_container, key) => key,
  read: lookupOwn,
  create: () => ({}),
  storage: PROPERTIES,
}

/**
 * An own key of an object that is not an array. Forcing creates an object, even for a number.
 *
 * @example
 * forceSet({}, path('byId').to(own(42)), 'Ada') // { byId: { 42: 'Ada' } }
 */
export function own<Key extends PropertyKey, C extends Context = []>(
  key: KeyParameter<C, Key>,
): Built<C, [['own', Key]]>
export function own(key: PropertyKey): unknown {
  return lensOf(new KeyStep('own', OWN, [checkKey(key, 'own', 1)]))
}
