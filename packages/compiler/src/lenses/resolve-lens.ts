import type { Chain } from '../../../core/src/door.js'
import type { Project } from '../modules/project.js'
import type { Module } from '../syntax/module.js'
import type { ts } from '../syntax/typescript.js'
import { Unsure } from '../unsure.js'
import { type Capture, compareMoments } from './captures.js'
import { type Context, type Recipe, termOf } from './context.js'
import { evaluate } from './evaluate.js'

export interface Resolved {
  /** The lens as it is written. */
  readonly root: ts.Expression
  readonly lens: Chain
  /** In the order in which the runtime would check them. */
  readonly captures: readonly Capture[]
  /** The parts of the expression that are still evaluated where they stand, in source order. */
  readonly kept: readonly ts.Expression[]
  /** Those of them that are kept only so that the site fails, as it would have, if they have no value yet. */
  readonly early: readonly ts.Expression[]
  readonly recipes: ReadonlyMap<Chain, Recipe>
  /** The expressions of the constants that it is made from. */
  readonly constants: ReadonlySet<ts.Node>
}

export function resolveLens(root: ts.Expression, module: Module, project: Project): Resolved | Unsure {
  const context: Context = {
    project,
    root,
    captures: [],
    recipes: new Map(),
    built: new Map(),
    unused: [],
    early: new Set(),
    visited: new Set(),
    immediate: new Set(),
    constants: new Set(),
    open: new Set(),
    serial: 0,
  }
  try {
    const lens = evaluate(termOf(root, module), context)
    const { recipes, constants, unused } = context
    const captures = context.captures.sort((a, b) => compareMoments(a.moment, b.moment))
    const kept = [...new Set([...captures.map(({ node }) => node), ...unused])].sort((a, b) => a.pos - b.pos)
    return {
      root,
      lens,
      captures,
      kept,
      early: kept.filter(node => context.early.has(node)),
      recipes,
      constants,
    }
  } catch (error) {
    if (error instanceof Unsure) return error
    if (error instanceof RangeError) return tooDeep()
    throw error
  }
}

export function tooDeep(): Unsure {
  return new Unsure('The lens is nested too deep to compile', 'Split it into several calls')
}
