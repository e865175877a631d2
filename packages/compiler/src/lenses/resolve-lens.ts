import type { Chain } from '../../../core/src/door.js'
import type { Project } from '../modules/project.js'
import type { Module } from '../syntax/module.js'
import type { ts } from '../syntax/typescript.js'
import { orUnsure, Unsure } from '../unsure.js'
import { type Capture, compareMoments } from './captures.js'
import { type Choice, eachVariant } from './choices.js'
import type { Context, Recipe } from './context.js'
import { accountingForEffects } from './effects.js'
import { evaluate } from './evaluate.js'
import { newFrame, part } from './terms.js'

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
  /** How its conditionals have turned out, in the order in which they are met. */
  readonly choices: readonly Choice[]
  readonly recipes: ReadonlyMap<Chain, Recipe>
  /** The expressions of the constants that it is made from. */
  readonly constants: ReadonlySet<ts.Node>
}

function newContext(setting: Pick<Context, 'project' | 'root' | 'isBuilt' | 'outcomes'>): Context {
  return {
    ...setting,
    captures: [],
    recipes: new Map(),
    built: new Map(),
    choices: [],
    alongTheWay: [],
    visited: new Set(),
    unused: [],
    early: new Set(),
    immediate: new Set(),
    constants: new Set(),
    open: new Set(),
    serial: 0,
    hops: 0,
  }
}

function keptIn({ captures, unused }: Context): ts.Expression[] {
  return [...new Set([...captures.map(({ node }) => node), ...unused])].sort((a, b) => a.pos - b.pos)
}

function resolveVariant(module: Module, context: Context): Resolved {
  const { root, recipes, constants, choices } = context
  const lens = evaluate(part({ module, frame: newFrame({}) }, root), context)
  const captures = context.captures.sort((a, b) => compareMoments(a.moment, b.moment))
  const kept = keptIn(context)
  const early = kept.filter(node => context.early.has(node))
  return { root, lens, captures, kept, early, choices, recipes, constants }
}

/** Out of stack, the lens is nested too deep. */
function orTooDeep<T>(workOut: () => T): T | Unsure {
  try {
    return orUnsure(workOut)
  } catch (error) {
    if (error instanceof RangeError) return tooDeep()
    throw error
  }
}

/**
 * The variants of a lens: one, unless it has conditionals. `isBuilt` says that `root` stays as it is, so that all
 * run-time values are taken from the lens which it gives.
 */
export function resolveLens(
  root: ts.Expression,
  module: Module,
  project: Project,
  isBuilt = false,
): Resolved[] | Unsure {
  return orTooDeep(() =>
    eachVariant(outcomes => resolveVariant(module, newContext({ project, root, isBuilt, outcomes }))),
  )
}

/** All that making a group evaluates at run time, apart from the steps of its lenses. */
export function effectsOf(
  root: ts.Expression,
  module: Module,
  project: Project,
): Pick<Resolved, 'captures' | 'kept'> | Unsure {
  const context = newContext({ project, root, isBuilt: false, outcomes: [] })
  // As in the body of a function, every part is looked into.
  const term = part({ module, frame: newFrame({ entered: [root.end] }) }, root)
  return orTooDeep(() => {
    accountingForEffects(context, evaluate, () => context.alongTheWay.push(term))
    // Only one arm of each conditional has been looked at.
    return { captures: context.captures, kept: context.choices.length > 0 ? [root] : keptIn(context) }
  })
}

export function tooDeep(): Unsure {
  return new Unsure('The lens is nested too deep to compile', 'Split it into several calls')
}
