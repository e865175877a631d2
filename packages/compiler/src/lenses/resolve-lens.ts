import { ts } from 'ts-morph'

import type { Chain } from '../../../core/src/door.js'
import type { Call } from '../sites.js'
import type { Module } from '../syntax/module.js'
import type { Context } from './context.js'
import { evaluate } from './evaluate.js'
import type { Hole } from './holes.js'
import type { Imports } from './imports.js'
import { Unsure } from './unsure.js'

export interface Resolved {
  readonly lens: Chain
  readonly holes: readonly Hole[]
  /** The parts of the expression that are still evaluated where they stand, in source order. */
  readonly kept: readonly ts.Expression[]
}

export async function resolveExpression(
  root: ts.Expression,
  module: Module,
  imports: Imports,
): Promise<Resolved | Unsure> {
  const context: Context = {
    imports,
    root,
    holes: [],
    unused: [],
    visited: new Set(),
    open: new Set(),
    serial: 0,
  }
  try {
    const lens = await evaluate({ node: root, module, bound: new Map() }, context)
    const kept = [...new Set([...context.holes.map(hole => hole.node), ...context.unused])]
    return { lens, holes: context.holes, kept: kept.sort((a, b) => a.pos - b.pos) }
  } catch (error) {
    if (error instanceof Unsure) return error
    throw error
  }
}

export async function resolveLens(
  { node }: Call,
  module: Module,
  imports: Imports,
): Promise<Resolved | Unsure> {
  const [data, lens] = node.arguments
  if (!data || !lens || ts.isSpreadElement(data) || ts.isSpreadElement(lens)) {
    return new Unsure(
      'The lens is not the second argument as written',
      'Pass the data and the lens one by one',
    )
  }
  return resolveExpression(lens, module, imports)
}
