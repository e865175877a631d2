import { childKeys, childValues, GONE, itemsOf, withChildren } from '../../../core/src/door.js'
import { checkDepth, type Trail } from './trail.js'

/** Gives the new child, or `GONE`. `depth` is the child's own, and the trail already ends in `key`. */
export type Visit = (child: unknown, depth: number, key: unknown) => unknown

/** Rewrites the children of `parent`, as `star` sees them. If none changes, `parent` itself comes back. */
export function mapChildren(parent: unknown, trail: Trail, depth: number, visit: Visit): unknown {
  const children = childValues(parent)
  if (children === undefined || children.length === 0) return parent
  checkDepth(trail, depth)
  const keys = childKeys(parent as object)
  let edited: unknown[] | undefined
  let removing = false
  for (let i = 0; i < children.length; i++) {
    const child = children[i]
    const next = visit(child, depth + 1, (trail.keys[depth] = keys ? keys[i] : i))
    if (Object.is(next, child)) continue
    edited ??= itemsOf(children)
    edited[i] = next
    removing ||= next === GONE
  }
  return edited ? withChildren(parent as object, edited, removing) : parent
}
