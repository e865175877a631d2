import { lookup, slotOf } from '../containers/keys.js'
import { checkInteger } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { Built, Context } from '../types/context.js'
import { type Access, KeyStep, PROPERTIES } from './key-step.js'

const INDEX: Access = {
  fits: value => Array.isArray(value),
  slot: slotOf,
  read: lookup,
  create: () => [],
  storage: PROPERTIES,
}

/**
 * An element of an array; a negative position counts from the end. Forcing creates an array.
 *
 * @example
 * forceSet({}, path('rows').to(index(1)), 'b') // { rows: [undefined, 'b'] }
 */
export function index<Position extends number, C extends Context = []>(
  position: Position,
): Built<C, [['index', Position]]>
export function index(position: number): unknown {
  return lensOf(new KeyStep('index', INDEX, [checkInteger(position, 'index', 'the position')]))
}
