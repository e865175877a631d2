import type { Chain } from '../../../core/src/door.js'
import type { Project } from '../modules/project.js'
import { unwrap, within } from '../syntax/expressions.js'
import type { ts } from '../syntax/typescript.js'
import type { Capture } from './captures.js'
import type { Choice } from './choices.js'
import type { Constructor } from './constructors.js'
import { isGroup } from './groups.js'
import { argumentFor, type Term } from './terms.js'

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
  /** Whether the root is built at run time in any case, and so is the carrier of all its captures. */
  readonly isBuilt: boolean
  readonly captures: Capture[]
  readonly recipes: Map<Chain, Recipe>
  /** The lens of each term, which a function may use many times but which is built once. */
  readonly built: Map<Term, Chain>
  /** How the first tests of conditionals are taken to turn out. Any further one is taken to pass. */
  readonly outcomes: readonly boolean[]
  readonly choices: Choice[]
  /** What the uncompiled program evaluates on the way to the lens, whether the lens uses it or not. */
  readonly alongTheWay: Term[]
  /** The terms whose effects are accounted for. */
  readonly visited: Set<Term<ts.Node>>
  /** Expressions whose values the lens does not use, but that must still be evaluated. */
  readonly unused: ts.Expression[]
  /** Those among them that are names of constants, and may be reached before those have a value. */
  readonly early: Set<ts.Node>
  /** The selectors and `recursive` bodies that run once, right where they are written. */
  readonly immediate: Set<ts.Node>
  /** The expressions of the constants that have been looked into. */
  readonly constants: Set<ts.Node>
  /** The constants being looked into, to notice a cycle. */
  readonly open: Set<ts.Node>
  serial: number
  /** How many names and members have been followed. */
  hops: number
}

/** Whether a term is written in the site's lens, and runs as a part of that. */
export function isAtSite({ node, frame }: Term<ts.Node>, context: Context): boolean {
  return frame.entered.length === 0 && within(node, context.root)
}

/** Replaces a parameter by the argument that it was given. */
export function substitute(term: Term, context: Context): Term {
  const route = [term]
  for (let next = argumentFor(term); next && 'node' in next; next = argumentFor(next)) route.push(next)
  const argument = route.at(-1)!
  const isAtRisk = route.slice(0, -1).some(({ frame }) => frame.mayChangeArguments)
  if (isAtRisk && isGroup(unwrap(argument.node))) return term
  for (const passed of route) context.visited.add(passed)
  return argument
}
