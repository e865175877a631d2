import type { Built, Context, InnerLenses } from '../types/context.js'
import type { AnyLens, StepsOfEach } from '../types/lens.js'
import type { Walker } from '../walk/walk.js'
import { branching, writeInTurn } from './branching.js'

function linkEach(branches: Walker[]): Walker {
  return {
    read(value, walk, depth, into) {
      let hit = false
      for (const branch of branches) {
        if (branch.read(value, walk, depth, into)) hit = true
        if (hit && !into) break
      }
      return hit
    },
    write: (value, walk, depth, mode) => writeInTurn(branches, 'any', value, walk, depth, mode),
  }
}

/**
 * The foci of every branch that hits, in order. Unlike `alongside`, it passes over a branch that misses.
 *
 * @example
 * const user: { name: string; password?: string; token?: string } = { name: 'Ida', password: 'hush' }
 * remove(user, each(path('password'), path('token'))) // { name: 'Ida' }
 */
export function each<Branches extends AnyLens[], C extends Context = []>(
  ...branches: InnerLenses<C, Branches>
): Built<C, [['each', StepsOfEach<Branches>]]>
export function each(...branches: unknown[]): unknown {
  return branching('each', branches, linkEach)
}
