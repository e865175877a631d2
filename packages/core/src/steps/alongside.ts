import type { Built, Context, InnerLenses } from '../types/context.js'
import type { AnyLens, StepsOfEach } from '../types/lens.js'
import type { Walker } from '../walk/walk.js'
import { branching, writeInTurn } from './branching.js'

function linkAlongside(branches: Walker[]): Walker {
  return {
    read(value, walk, depth, into) {
      const before = into?.found.length
      for (const branch of branches) {
        if (branch.read(value, walk, depth, into)) continue
        into?.found.splice(before!)
        return false
      }
      return true
    },
    write: (value, walk, depth, mode) => writeInTurn(branches, 'all', value, walk, depth, mode),
  }
}

/**
 * The foci of all branches, in order. It misses if any branch does; for "each of these that exists", use `each`.
 *
 * @example
 * over({ x: 1, y: 2 }, alongside(path('x'), path('y')), n => -n) // { x: -1, y: -2 }
 */
export function alongside<Branches extends AnyLens[], C extends Context = []>(
  ...branches: InnerLenses<C, Branches>
): Built<C, [['alongside', StepsOfEach<Branches>]]>
export function alongside(...branches: unknown[]): unknown {
  return branching('alongside', branches, linkAlongside)
}
