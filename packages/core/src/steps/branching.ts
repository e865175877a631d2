// What `or`, `alongside`, `each` and `and` share. Each of their branches includes the rest of the lens.
import { type Location, removeAt } from '../containers/locations.js'
import { wrongArgument } from '../errors/arguments.js'
import { type Chain, checkLenses, lensOf } from '../lens.js'
import { link, print, type BaseStep } from '../step.js'
import { ABSENT, MISS } from '../symbols.js'
import { DEFER, MAY_REMOVE, type Mode } from '../walk/mode.js'
import { checkpoint, type Update, type Walk, type Walker } from '../walk/walk.js'
import { drafting, FEW_BRANCHES } from './drafting.js'

export interface BranchingStep extends BaseStep<'or' | 'alongside' | 'each' | 'and'> {
  readonly branches: readonly Chain[]
}

export function branching(
  kind: BranchingStep['kind'],
  lenses: unknown[],
  combine: (branches: Walker[]) => Walker,
): Chain {
  if (lenses.length === 0) wrongArgument(kind, 'argument 1', 'a lens', undefined)
  const branches = checkLenses(lenses, kind)
  return lensOf({
    kind,
    many: kind === 'alongside' || kind === 'each',
    branches,
    link: rest => combine(branches.map(branch => link(branch.steps, rest))),
    print: show => `${kind}(${branches.map(branch => print(branch.steps, show)).join(', ')})`,
  })
}

/**
 * Writes each branch to the result of the one before. `needs` is how many of them must hit.
 * Removals wait until all are done. `nextUpdate` gives each branch an update function of its own.
 */
export function writeInTurn(
  branches: Walker[],
  needs: 'all' | 'any',
  value: unknown,
  walk: Walk,
  depth: number,
  mode: Mode,
  nextUpdate?: () => Update,
): unknown {
  const removals: Location[] | undefined = mode & MAY_REMOVE && !(mode & DEFER) ? [] : undefined
  if (removals) [walk, mode] = [{ ...walk, removals }, mode | DEFER]
  if (branches.length > FEW_BRANCHES) [branches, walk] = drafting(branches, walk)
  const undo = checkpoint(walk)
  let hit = false
  for (const branch of branches) {
    const next = branch.write(value, nextUpdate ? { ...walk, update: nextUpdate() } : walk, depth, mode)
    if (next !== MISS) [value, hit] = [next, true]
    else if (needs === 'all') {
      undo()
      return MISS
    }
  }
  if (!hit) return MISS
  return removals ? removeAt(walk.lens, value === ABSENT ? undefined : value, removals, depth) : value
}
