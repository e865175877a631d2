import type { Chain } from '../../core/src/lens.js'
import { link, type Step } from '../../core/src/step.js'

/** Several selectors in one pair of brackets. Unlike `alongside`, it hits if any of them does. */
export function union(branches: readonly Chain[]): Step {
  return {
    kind: 'union',
    many: true,
    branches,
    link(rest) {
      const walkers = branches.map(branch => link(branch.steps, rest))
      return {
        read(value, walk, depth, into) {
          let hit = false
          for (const walker of walkers) {
            if (walker.read(value, walk, depth, into)) hit = true
            if (hit && !into) break
          }
          return hit
        },
        write() {
          throw new Error('A query with a union is written by location, never through its steps')
        },
      }
    },
    print: () => 'union(…)',
  }
}
