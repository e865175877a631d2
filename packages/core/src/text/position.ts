// A key of digits in the name of a form field.
import { lookup, slotOf } from '../containers/keys.js'
import { isObject } from '../containers/kinds.js'
import type { Key } from '../errors/arguments.js'
import { type Chain, lensOf } from '../lens.js'
import { type Access, KeyStep, PROPERTIES } from '../steps/key-step.js'

const POSITION: Access = { fits: isObject, slot: slotOf, read: lookup, create: () => [], storage: PROPERTIES }

class PositionStep extends KeyStep {
  override print(): string {
    const [key] = this.keys
    return `parsePath("${typeof key === 'number' ? `[${key}]` : (key as string)}", { arrays: true })`
  }
}

/** As `path(key)`, but forcing creates an array. */
export function position(key: Key): Chain {
  // Adding zero turns -0 into 0.
  return lensOf(new PositionStep('position', POSITION, [typeof key === 'number' ? key + 0 : key]))
}
