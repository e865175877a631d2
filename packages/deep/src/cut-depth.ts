import { enumerableKeys, isPlainObject } from '../../core/src/door.js'
import { checkLevels } from './arguments.js'
import type { Cut } from './types/cut.js'
import { mapChildren } from './walk/map-children.js'
import { Results } from './walk/repeats.js'
import { startTrail } from './walk/trail.js'

/**
 * Replaces each object that is nested in more than `depth` objects, itself included. Arrays do not count.
 *
 * @example
 * cutDepth({ id: 1, owner: { team: { id: 2 } } }, 2, '…') // { id: 1, owner: { team: '…' } }
 */
export function cutDepth<Data, Depth extends number = 1, Placeholder = undefined>(
  data: Data,
  depth?: Depth,
  placeholder?: Placeholder,
): Cut<Data, Depth, Placeholder>
export function cutDepth(data: unknown, depth: number = 1, placeholder?: unknown): unknown {
  checkLevels(depth, 'cutDepth', 'depth')
  const trail = startTrail('cutDepth')
  let objectsAround = 0
  const results = new Results()
  const enter = (value: object, level: number): unknown =>
    results.find(value, objectsAround) ??
    results.note(mapChildren(value, trail, level, visit), value, objectsAround)
  const visit = (value: unknown, level: number): unknown => {
    if (Array.isArray(value)) return enter(value, level)
    if (!isPlainObject(value)) return value
    if (objectsAround === depth) return placeholder === undefined ? emptied(value) : placeholder
    objectsAround++
    const cut = enter(value, level)
    objectsAround--
    return cut
  }
  return visit(data, 0)
}

/** Each cut gets an object of its own, so that filling one in later does not fill them all. */
function emptied(value: object): object {
  return enumerableKeys(value).length === 0 ? value : {}
}
