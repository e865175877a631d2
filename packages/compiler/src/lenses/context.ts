import { ts } from 'ts-morph'
import type { Chain } from '../../../core/src/door.js'
import { unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf } from '../syntax/scopes.js'
import type { Hole } from './holes.js'
import type { Imports } from './imports.js'

/** An expression, with what its names mean. */
export interface Term {
  readonly node: ts.Expression
  readonly module: Module
  /** The arguments of the lens functions that are being looked into, and the `self` of each `recursive`. */
  readonly bound: ReadonlyMap<ts.Node, Term | { readonly self: Chain }>
}

/** The state of working out one lens. */
export interface Context {
  readonly imports: Imports
  /** The lens as it stands at the site. Only the expressions inside it can become arguments there. */
  readonly root: ts.Expression
  /** In the order in which the runtime would check them. */
  readonly holes: Hole[]
  /** Arguments of lens functions that the lens does not use, but that must still be evaluated. */
  readonly unused: ts.Expression[]
  /** The expressions that have been looked at. */
  readonly visited: Set<ts.Node>
  /** The definitions being looked into, to notice a cycle. */
  readonly open: Set<ts.Node>
  serial: number
}

export function part(term: Term, node: ts.Expression): Term {
  return { ...term, node }
}

export function boundTo({ node, bound }: Term): Term | { readonly self: Chain } | undefined {
  const name = unwrap(node)
  return bound.size > 0 && ts.isIdentifier(name) ? bound.get(declarationOf(name)!) : undefined
}

/** Replaces a parameter by the argument that it was given. */
export function substitute(term: Term, context: Context): Term {
  context.visited.add(term.node)
  const argument = boundTo(term)
  return argument && 'node' in argument ? substitute(argument, context) : term
}
