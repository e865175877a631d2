import { ABSENT, MISS } from '../symbols.js'
import type { Built, Context, InnerLenses } from '../types/context.js'
import type { AnyLens, StepsOfEach } from '../types/lens.js'
import { canRead, type Walker } from '../walk/walk.js'
import { branching } from './branching.js'

function linkOr(branches: Walker[]): Walker {
  return {
    read(value, walk, depth, into) {
      for (let i = 0; i < branches.length; i++) if (branches[i]!.read(value, walk, depth, into)) return true
      return false
    },
    write(value, walk, depth, mode) {
      for (let i = 0; value !== ABSENT && i < branches.length; i++) {
        if (canRead(branches[i]!, value, walk, depth)) return branches[i]!.write(value, walk, depth, mode)
      }
      let result: unknown = MISS
      for (let i = 0; result === MISS && i < branches.length; i++)
        result = branches[i]!.write(value, walk, depth, mode)
      return result
    },
  }
}

/**
 * The first branch in which the rest of the lens hits. A write prefers a branch that can already be read.
 *
 * @example
 * const user: { email?: string; mail?: string } = { mail: 'a' }
 * set(user, or(path('email'), path('mail')), 'b') // { mail: 'b' }
 */
export function or<Branches extends AnyLens[], C extends Context = []>(
  ...branches: InnerLenses<C, Branches>
): Built<C, [['or', StepsOfEach<Branches>]]>
export function or(...branches: unknown[]): unknown {
  return branching('or', branches, linkOr)
}
