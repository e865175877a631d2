import { equal } from '../containers/equal.js'
import { tooDeep } from '../errors/failures.js'
import { ABSENT, MISS } from '../symbols.js'
import type { Built, Context, InnerLenses } from '../types/context.js'
import type { AnyLens, StepsOfEach } from '../types/lens.js'
import { creation, PURGE } from '../walk/mode.js'
import { keysSoFar, miss, newFoci, type Walk, type Walker } from '../walk/walk.js'
import { branching, writeInTurn } from './branching.js'

/** Whether two branches found equal foci; `undefined` if they are nested too deep to tell. */
export function sameFoci(a: unknown[], b: unknown[]): boolean | undefined {
  // The lists themselves are not a level of the data.
  return equal(a, b, -1)
}

/** An update. Generated code may pass it more than the focus. */
type Echo = (focus: unknown, ...more: unknown[]) => unknown

/**
 * The branches show the same foci, so `update` runs for the first only and its answers are repeated
 * for the others. Each call of the result starts a branch.
 */
export function echoing(update: Echo): () => Echo {
  let calls: [before: unknown, after: unknown][] | undefined
  const record: Echo = (focus, ...more) => {
    const after = update(focus, ...more)
    calls!.push([focus, after])
    return after
  }
  return () => {
    if (!calls) {
      calls = []
      return record
    }
    let next = 0
    return (focus, ...more) => {
      // Calls made in a part of the branch that then missed have no twin, and are passed over.
      for (let i = next; i < calls!.length; i++) {
        const [before, after] = calls![i]!
        if (!Object.is(focus, after) && !equal(focus, before)) continue
        next = i + 1
        return Object.is(after, before) ? focus : after
      }
      return update(focus, ...more)
    }
  }
}

function agree(branches: Walker[], value: unknown, walk: Walk, depth: number): boolean {
  let expected: unknown[] | undefined
  for (const branch of branches) {
    const foci = newFoci()
    if (!branch.read(value, walk, depth, foci)) return false
    if (!expected) expected = foci.found
    else if (!(sameFoci(expected, foci.found) ?? tooDeep(walk.lens, keysSoFar(walk, depth))))
      return miss(walk, depth, value)
  }
  return true
}

function linkAnd(branches: Walker[]): Walker {
  return {
    read: (value, walk, depth, into) =>
      agree(branches, value, walk, depth) && (!into || branches[0]!.read(value, walk, depth, into)),
    write(value, walk, depth, mode) {
      if (creation(mode)) return writeInTurn(branches, 'all', value, walk, depth, mode)
      if (value !== ABSENT && !agree(branches, value, walk, depth)) return MISS
      return writeInTurn(
        branches,
        'all',
        value,
        walk,
        depth,
        mode,
        mode & PURGE ? undefined : echoing(walk.update!),
      )
    },
  }
}

/**
 * One value kept in several places. It reads when all branches hit with deeply equal foci, and writes to all.
 *
 * @example
 * set({ a: 1, b: 1 }, and(path('a'), path('b')), 2) // { a: 2, b: 2 }
 */
export function and<Branches extends AnyLens[], C extends Context = []>(
  ...branches: InnerLenses<C, Branches>
): Built<C, [['and', StepsOfEach<Branches>]]>
export function and(...branches: unknown[]): unknown {
  return branching('and', branches, linkAnd)
}
