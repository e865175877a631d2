// What `or`, `alongside` and `and` share. Each of their branches includes the rest of the lens.
import { type Location, removeAt } from '../containers/locations.js'
import { wrongArgument } from '../errors/arguments.js'
import { type Chain, checkLenses, lensOf } from '../lens.js'
import { link, print, type Step } from '../step.js'
import { ABSENT, MISS } from '../symbols.js'
import { DEFER, MAY_REMOVE, type Mode } from '../walk/mode.js'
import { checkpoint, type Update, type Walk, type Walker } from '../walk/walk.js'

export interface BranchingStep extends Step {
  readonly kind: 'or' | 'alongside' | 'and'
  readonly branches: readonly Chain[]
}

export function branching(
  kind: BranchingStep['kind'],
  lenses: unknown[],
  combine: (branches: Walker[]) => Walker,
): Chain {
  if (lenses.length === 0) wrongArgument(kind, 'argument 1', 'a lens', undefined)
  const branches = checkLenses(lenses, kind)
  return lensOf<BranchingStep>({
    kind,
    many: kind === 'alongside',
    branches,
    link: rest => combine(branches.map(branch => link(branch.steps, rest))),
    print: show => `${kind}(${branches.map(branch => print(branch.steps, show)).join(', ')})`,
  })
}

/**
 * Writes each branch to the result of the one before, and misses if any does.
 * Removals wait until all are done. `nextUpdate` gives each branch an update function of its own.
 */
export function writeEach(
  branches: Walker[],
  value: unknown,
  walk: Walk,
  depth: number,
  mode: Mode,
  nextUpdate?: () => Update,
): unknown {
  const removals: Location[] | undefined = mode & MAY_REMOVE && !(mode & DEFER) ? [] : undefined
  if (removals) [walk, mode] = [{ ...walk, removals }, mode | DEFER]
  const undo = checkpoint(walk)
  for (const branch of branches) {
    value = branch.write(value, nextUpdate ? { ...walk, update: nextUpdate() } : walk, depth, mode)
    if (value === MISS) {
      undo()
      return MISS
    }
  }
  return removals ? removeAt(walk.lens, value === ABSENT ? undefined : value, removals, depth) : value
}
