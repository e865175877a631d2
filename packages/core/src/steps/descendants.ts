import { type Container, isObject, isUntaggedLiteral, isValueObject } from '../containers/kinds.js'
import type { Key } from '../errors/arguments.js'
import { tooDeep } from '../errors/failures.js'
import { type Chain, lensOf } from '../lens.js'
import { MAX_DEPTH } from '../limits.js'
import type { Step } from '../step.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import type { Built, Context } from '../types/context.js'
import type { DescendantSteps } from '../types/descendants.js'
import { SEARCH } from '../walk/mode.js'
import { type Foci, keysSoFar, miss, type Walk, type Walker } from '../walk/walk.js'
import { linkTraversal } from './traversal.js'

function mayEnter(value: object, walk: Walk): boolean {
  return walk.means.entersValueObjects || !isValueObject(value)
}

/**
 * The key that a search for an own key, such as `$..name`, asks each value for. Nearly all lack it, and those need not
 * touch it for the sake of a reactive proxy: the search goes on to list their keys, which a proxy tracks as well.
 */
export function soughtKey(next: Step | undefined): Key | undefined {
  return next?.kind === 'own' ? (next.keys[0] as Key) : undefined
}

function linkDescendants(rest: Walker): Walker {
  const sought = soughtKey(rest.keyStep?.[0])
  /** As `below.read`, for the objects that most data is made of. It classifies once, and makes no list. */
  function readLiteral(parent: Container, walk: Walk, depth: number, into: Foci | undefined): boolean {
    const skipsLeaves = rest.keyStep !== undefined && depth < MAX_DEPTH
    let hit = false
    for (const key in parent) {
      const child = parent[key]
      if ((skipsLeaves && !isObject(child)) || !Object.prototype.hasOwnProperty.call(parent, key)) continue
      walk.trail[depth] = key
      if (!visit.read(child, walk, depth + 1, into)) continue
      if (!into) return true
      hit = true
    }
    return hit
  }
  const visit: Walker = {
    read(value, walk, depth, into) {
      if (depth > MAX_DEPTH) tooDeep(walk.lens, keysSoFar(walk, depth))
      if (rest.keyStep && !walk.demanding && !isObject(value)) return false
      const isLacking =
        sought !== undefined && !walk.demanding && !Object.prototype.hasOwnProperty.call(value, sought)
      const hit = !isLacking && rest.read(value, walk, depth, into)
      if (!isObject(value) || (hit && !into)) return hit
      // Only the traversal tells `required` where it missed.
      if (!walk.demanding && isUntaggedLiteral(value)) return readLiteral(value, walk, depth, into) || hit
      return (mayEnter(value, walk) && below.read(value, walk, depth, into)) || hit
    },
    write(value, walk, depth, mode) {
      if (value === ABSENT) return MISS
      if (depth > MAX_DEPTH) tooDeep(walk.lens, keysSoFar(walk, depth))
      const inner =
        isObject(value) && mayEnter(value, walk) ? below.write(value, walk, depth, mode | SEARCH) : MISS
      const next = rest.write(inner === MISS ? value : inner, walk, depth, mode | SEARCH)
      // The root is never removed, but it keeps what was done below it.
      return next === MISS || (next === GONE && depth === 0 && inner !== MISS) ? inner : next
    },
  }
  const below = linkTraversal({ needs: 'any' }, visit)
  return visit
}

/** `star()`, as the last step of a query's search. It is one step, so that a query's `captures` keep their places. */
export function starOfSearch(): Chain {
  const link = (rest: Walker): Walker => {
    const children = linkTraversal({ needs: 'any' }, rest)
    const isClosed = (value: unknown, walk: Walk): boolean => isObject(value) && !mayEnter(value, walk)
    return {
      read: (value, walk, depth, into) =>
        isClosed(value, walk) ? miss(walk, depth, value) : children.read(value, walk, depth, into),
      write: (value, walk, depth, mode) =>
        isClosed(value, walk) ? MISS : children.write(value, walk, depth, mode),
    }
  }
  return lensOf({ kind: 'star', many: true, endsSearch: true, link, print: () => 'star()' })
}

/**
 * The value and everything below it. Reads go parents first; writes go children first and add no key
 * until a guard has passed. A value object, such as a Decimal, is met but not entered.
 * `descendants<Node>()` names the object types that occur, for `matching` to narrow to.
 *
 * @example
 * set({ pin: 1, card: { pin: 2 } }, descendants().to(path('pin')), 0) // { pin: 0, card: { pin: 0 } }
 *
 * type Node = { type: 'list'; items: Node[] } | { type: 'link'; url: string }
 * const urls = (tree: Node): string[] => get(tree, descendants<Node>().to(matching({ type: 'link' }), path('url')))
 */
export function descendants<Node = unknown, C extends Context = []>(): Built<C, DescendantSteps<Node>>
export function descendants(): unknown {
  return lensOf({ kind: 'descendants', many: true, link: linkDescendants, print: () => 'descendants()' })
}
