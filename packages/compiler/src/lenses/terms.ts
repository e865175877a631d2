// A term is an expression together with what its names mean.
import type { Chain } from '../../../core/src/door.js'
import { unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import type { Moment } from './captures.js'

export interface Term<Node extends ts.Node = ts.Expression> {
  readonly node: Node
  readonly module: Module
  readonly frame: Frame
}

export type Binding = Term | { readonly self: Chain }

/** One run of some code: the site's lens, the initializer of a constant, or the body of a function. */
export interface Frame {
  /** By declaration, the values of parameters and local constants; by the function, its `this`. */
  readonly bound: ReadonlyMap<ts.Node, Binding>
  /** The calls of functions that led here. */
  readonly entered: Moment
  /** Whether it ran when a constant was defined. Compiling a site takes none of its effects away. */
  readonly isStored: boolean
  /** Whether it has statements or makes a closure, which could change an object that it was given. */
  readonly mayChangeArguments: boolean
  /** An expression runs once in a frame, so it is one term however often it is looked at. */
  readonly terms: Map<ts.Node, Term<ts.Node>>
  /** By call, the frame in which its function runs. */
  readonly callees: Map<ts.Node, Frame>
}

export function newFrame(traits: Partial<Frame>): Frame {
  const blank = { bound: new Map(), entered: [], isStored: false, mayChangeArguments: false }
  return { ...blank, ...traits, terms: new Map(), callees: new Map() }
}

/** The term for `node`, which runs in the given frame. */
export function part<Node extends ts.Node>({ module, frame }: Omit<Term, 'node'>, node: Node): Term<Node> {
  if (!frame.terms.has(node)) frame.terms.set(node, { node, module, frame })
  return frame.terms.get(node) as Term<Node>
}

/** The term for what a constant, a declaration or an export holds. */
export function stored<Node extends ts.Node>(node: Node, module: Module): Term<Node> {
  return part({ module, frame: newFrame({ isStored: true }) }, node)
}

/** What `term` was given, if it is a parameter of a function that is being looked into. */
export function argumentFor({ node, frame: { bound } }: Term): Binding | undefined {
  const name = unwrap(node)
  const declaration = bound.size > 0 && ts.isIdentifier(name) && declarationOf(name)
  return declaration && ts.isParameter(declaration) ? bound.get(declaration) : undefined
}
