import { ts } from '../syntax/typescript.js'
import type { Chain } from '../../../core/src/door.js'
import { unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf } from '../syntax/scopes.js'
import type { Project } from '../modules/project.js'
import type { Capture, Moment } from './captures.js'
import type { Constructor } from './constructors.js'

/** An expression, with what its names mean. */
export interface Term {
  readonly node: ts.Expression
  readonly module: Module
  /** By parameter, the arguments of the lens function that is being looked into; by the function, its `this`. */
  readonly bound: ReadonlyMap<ts.Node, Term | { readonly self: Chain }>
  /** The calls of lens functions that led here. */
  readonly entered: Moment
}

/** How a lens is built, for code that has to build it at run time after all. */
export type Recipe =
  /** The arguments hold literals, stand-ins and lenses. */
  | { readonly kind: 'call'; readonly constructor: Constructor; readonly args: readonly unknown[] }
  | { readonly kind: 'recursive'; readonly self: Chain; readonly body: Chain }
  | { readonly kind: 'carrier'; readonly node: ts.Expression }

/** The state of working out one lens. */
export interface Context {
  readonly project: Project
  /** The lens as it stands at the site. Only the expressions inside it can become arguments there. */
  readonly root: ts.Expression
  readonly captures: Capture[]
  readonly recipes: Map<Chain, Recipe>
  /** The lens of each argument, which a function may use many times but which is built once. */
  readonly built: Map<Term, Chain>
  /** Expressions whose values the lens does not use, but that must still be evaluated. */
  readonly unused: ts.Expression[]
  /** Those among them that are names of constants, and may be reached before those have a value. */
  readonly early: Set<ts.Node>
  /** The expressions that have been looked at. */
  readonly visited: Set<ts.Node>
  /** The selectors and `recursive` bodies that run once, right where they are written. */
  readonly immediate: Set<ts.Node>
  /** The expressions of the constants that have been looked into. */
  readonly constants: Set<ts.Node>
  /** The constants being looked into, to notice a cycle. */
  readonly open: Set<ts.Node>
  serial: number
}

export function termOf(node: ts.Expression, module: Module): Term {
  return { node, module, bound: new Map(), entered: [] }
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
