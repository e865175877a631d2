import { childValues } from '../../core/src/door.js'
import { mapChildren } from './walk/map-children.js'
import { isBranch } from './walk/plain.js'
import { Meter } from './walk/repeats.js'
import { keysAt, startTrail } from './walk/trail.js'

/**
 * The keys that lead to each leaf, in order. An empty object or array is a leaf.
 *
 * @example
 * keyPaths({ to: ['ada'], meta: {} }) // [['to', 0], ['meta']]
 */
export function keyPaths(data: unknown): (string | number)[][] {
  const trail = startTrail('keyPaths')
  const found: (string | number)[][] = []
  const meter = new Meter()
  const visit = (value: unknown, depth: number): unknown => {
    meter.count(value, trail, depth)
    if (isBranch(value) && childValues(value)?.length) return mapChildren(value, trail, depth, visit)
    found.push(keysAt(trail, depth))
    return value
  }
  visit(data, 0)
  return found
}
