// The walk over children that the traversals share. They differ in which children they take, and when they stop.
import { childKeys, childValues, withChildren } from '../containers/children.js'
import { itemsOf } from '../containers/copy.js'
import { MISS } from '../symbols.js'
import { MAY_REMOVE, type Mode, SEARCH } from '../walk/mode.js'
import { canRead, checkpoint, miss, type Walk, type Walker } from '../walk/walk.js'
import { gather, keysToFocus, shortcut } from '../walk/shortcut.js'

/** The first position, how many there are, and the distance between them. */
export type Range = readonly [start: number, count: number, stride: number]

export interface Traversal {
  /** How many of the children must hit. With `one`, the first that does is the only focus. */
  readonly needs: 'any' | 'all' | 'one'
  /** Which children to visit, if not all. */
  readonly range?: (parent: unknown, length: number) => Range
}

export function linkTraversal({ needs, range }: Traversal, rest: Walker): Walker {
  const [passes, guarded] = needs === 'any' && rest.guard ? rest.guard : [undefined, rest]
  const after = shortcut(guarded)
  const lastKeys = needs === 'any' && !range ? keysToFocus(guarded) : undefined
  return {
    read(value, walk, depth, into) {
      const children = childValues(value)
      if (children === undefined) return miss(walk, depth, value)
      if (lastKeys && into && !into.locating && !walk.demanding)
        return gather(children, passes, lastKeys, into.found)
      const isFused = passes !== undefined && !walk.demanding
      const next = walk.demanding ? rest : after
      const [start, count, stride] = range ? range(value, children.length) : [0, children.length, 1]
      if (count === 0) return needs === 'all' || miss(walk, depth, value)
      const keys = childKeys(value as object)
      const before = into?.found.length
      let hit = false
      for (let n = 0, i = start; n < count; n++, i += stride) {
        const child = children[i]
        if (isFused && !passes(child)) continue
        walk.trail[depth] = keys ? keys[i] : i
        if (next.read(child, walk, depth + 1, into)) {
          if (needs === 'one' || (needs === 'any' && !into)) return true
          hit = true
        } else if (needs === 'all') {
          into?.found.splice(before!)
          return false
        }
      }
      return hit
    },

    write(value, walk, depth, mode) {
      const children = childValues(value)
      if (children === undefined) return MISS
      const keys = childKeys(value as object)
      const chosen = needs === 'one' ? firstReadable(children, keys, rest, walk, depth) : undefined
      const [start, count, stride] = chosen ?? range?.(value, children.length) ?? [0, children.length, 1]
      const undo = needs === 'all' ? checkpoint(walk) : undefined
      let edited: unknown[] | undefined
      let hit = needs === 'all'
      for (let n = 0, i = start; n < count; n++, i += stride) {
        const child = children[i]
        if (passes && !passes(child)) continue
        walk.trail[depth] = keys ? keys[i] : i
        const next = after.write(child, walk, depth + 1, passes ? mode & ~SEARCH : mode)
        if (next === MISS) {
          if (!undo) continue
          undo()
          return MISS
        }
        hit = true
        if (!Object.is(next, child)) (edited ??= itemsOf(children))[i] = next
        if (needs === 'one') break
      }
      return hit ? rebuild(value as object, edited, mode) : MISS
    },
  }
}

function rebuild(parent: object, edited: unknown[] | undefined, mode: Mode): object {
  return edited ? withChildren(parent, edited, (mode & MAY_REMOVE) !== 0) : parent
}

function firstReadable(
  children: readonly unknown[],
  keys: readonly unknown[] | undefined,
  rest: Walker,
  walk: Walk,
  depth: number,
): Range | undefined {
  for (let i = 0; i < children.length; i++) {
    walk.trail[depth] = keys ? keys[i] : i
    if (canRead(rest, children[i], walk, depth + 1)) return [i, 1, 1]
  }
  return undefined
}
