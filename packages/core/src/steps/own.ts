import { lookupOwn } from '../containers/keys.js'
import { isObject } from '../containers/kinds.js'
import { checkKey } from '../errors/arguments.js'
import { type Chain, lensOf } from '../lens.js'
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
export function own(key: PropertyKey): Chain {
  return lensOf(new KeyStep('own', OWN, [checkKey(key, 'own', 1)]))
}
