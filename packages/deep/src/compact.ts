import { checkFunction, GONE } from '../../core/src/door.js'
import type { Compacted, Thinned } from './types/thinned.js'
import { mapChildren } from './walk/map-children.js'
import { isBranch } from './walk/plain.js'
import { Results } from './walk/repeats.js'
import { startTrail } from './walk/trail.js'

const isNullish = (value: unknown): boolean => value === null || value === undefined

/**
 * Drops `null` and `undefined` at any depth. Arrays close their gaps.
 *
 * @example
 * compact({ name: '', fax: null, tags: ['a', undefined] }) // { name: '', tags: ['a'] }
 */
export function compact<Data>(data: Data, isEmpty?: undefined): Compacted<Data>
/**
 * Drops what `isEmpty` says at any depth. It sees a container after its children, so emptiness can spread upward.
 *
 * @example
 * compact({ name: '', tags: ['a', ''] }, value => value === '') // { tags: ['a'] }
 */
export function compact<Data>(data: Data, isEmpty: ((value: unknown) => unknown) | undefined): Thinned<Data>
export function compact(data: unknown, isEmpty: (value: unknown) => unknown = isNullish): unknown {
  checkFunction(isEmpty, 'compact', 'isEmpty')
  const trail = startTrail('compact')
  const results = new Results()
  const visit = (value: unknown, depth: number): unknown => {
    const compacted = isBranch(value)
      ? (results.find(value) ?? results.note(mapChildren(value, trail, depth, visit), value))
      : value
    return depth > 0 && isEmpty(compacted) ? GONE : compacted
  }
  return visit(data, 0)
}
