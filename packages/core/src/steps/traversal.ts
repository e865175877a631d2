// The walk over children that the traversals share. They differ in which children they take, and when they stop.
import { childKeys, childValues, withChildren } from '../containers/children.js'
import { itemsOf } from '../containers/copy.js'
import { MISS } from '../symbols.js'
import { MAY_REMOVE, type Mode, SEARCH } from '../walk/mode.js'
import { canRead, checkpoint, miss, type Walk, type Walker } from '../walk/walk.js'
import { gather, keysToFocus, shortcut } from '../walk/shortcut.js'

/** The first position, how many there are, and the distance between them. */
export type Range = readonly [start: number, count: number, stride: number]

/** Which children a step visits, in which order, and when it stops. The interpreter and the generator both go by this. */
export interface Visiting {
  /** How many of the children must hit. With `one`, the first that does is the only focus. */
  readonly needs: 'any' | 'all' | 'one'
  /** The children to visit, if not all from first to last. */
  readonly only?: Selection
}

type Bound = number | undefined

/** As in an array slice. */
export type Bounds = readonly [start: Bound, end: Bound, step: Bound]

export interface Selection {
  readonly bounds: Bounds
  readonly isForArrays: boolean
  /** Whether it is the first child alone. */
  readonly isSingle: boolean
  range(parent: unknown, length: number): Range
}

/** The positions that RFC 9535, section 2.3.4.2.2, selects. */
export function sliceRange(length: number, start: Bound, end: Bound, stride = 1): Range {
  const [lowest, highest] = stride < 0 ? [-1, length - 1] : [0, length]
  const clamp = (bound: Bound, otherwise: number): number =>
    bound === undefined ? otherwise : Math.min(Math.max(bound < 0 ? bound + length : bound, lowest), highest)
  const from = clamp(start, stride < 0 ? highest : lowest)
  const to = clamp(end, stride < 0 ? lowest : highest)
  return [from, stride === 0 ? 0 : Math.max(Math.ceil((to - from) / stride), 0), stride]
}

export function selection(bounds: Bounds, isForArrays = false): Selection {
  return {
    bounds,
    isForArrays,
    isSingle: bounds[0] === 0 && bounds[1] === 1,
    range: (parent, length) =>
      sliceRange(isForArrays && !Array.isArray(parent) ? 0 : length, bounds[0], bounds[1], bounds[2]),
  }
}

/** Whether a write has several children to pick one from. It then prefers one that can already be read. */
export function choosesChild({ needs, only }: Visiting): boolean {
  return needs === 'one' && !only?.isSingle
}

export function linkTraversal(visiting: Visiting, rest: Walker): Walker {
  const { needs, only } = visiting
  const isChoice = choosesChild(visiting)
  const [passes, guarded] = needs === 'any' && rest.guard ? rest.guard : [undefined, rest]
  const after = shortcut(guarded)
  const lastKeys = needs === 'any' && !only ? keysToFocus(guarded) : undefined
  return {
    read(value, walk, depth, into) {
      const children = childValues(value)
      if (children === undefined) return miss(walk, depth, value)
      if (lastKeys && into && !into.locating && !walk.demanding)
        return gather(children, passes, lastKeys, into.found)
      const isFused = passes !== undefined && !walk.demanding
      const next = walk.demanding ? rest : after
      const [start, count, stride] = only ? only.range(value, children.length) : [0, children.length, 1]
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
      const range: Range = only ? only.range(value, children.length) : [0, children.length, 1]
      const [start, count, stride] = isChoice ? narrowed(range, children, keys, rest, walk, depth) : range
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

/** The first child of `range` that can be read, or else all of them. */
function narrowed(
  range: Range,
  children: readonly unknown[],
  keys: readonly unknown[] | undefined,
  rest: Walker,
  walk: Walk,
  depth: number,
): Range {
  const [start, count, stride] = range
  for (let n = 0, i = start; n < count; n++, i += stride) {
    walk.trail[depth] = keys ? keys[i] : i
    if (canRead(rest, children[i], walk, depth + 1)) return [i, 1, 1]
  }
  return range
}
