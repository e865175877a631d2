// A run-time value that is not written at the site, such as a predicate in another module, stays where it is.
// The site passes the lens that was built there, its carrier, and the generated code takes the value from that
// lens's `captures`. So closures keep their variables, and a lens keeps the values that it was built with.
import { type Chain, isObject } from '../../../core/src/door.js'
import { referencesTo } from '../syntax/bindings.js'
import { parametersOf, within } from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import type { Capture } from './captures.js'
import { type Context, isAtSite } from './context.js'
import type { Term } from './terms.js'

/** Whether `node` means the same as an argument of the site: the selector or `recursive` around it goes away. */
function canLift(node: ts.Expression, { node: owner, module }: Term, context: Context): boolean {
  if (!within(node, owner)) return false
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) return false
  for (let around = node.parent; around !== owner.parent; around = around.parent) {
    if (!ts.isFunctionLike(around)) continue
    if (!ts.isArrowFunction(around) || !context.immediate.has(around)) return false
    const uses = parametersOf(around).flatMap(parameter => referencesTo(parameter, module))
    if (uses.some(use => within(use, node))) return false
  }
  return true
}

/**
 * A lens built at run time from the same source lists its captures in the same places. Gives those that are in it:
 * the others were only to be checked, and building the carrier does that.
 */
function carry(captures: readonly Capture[], lens: Chain, node: ts.Expression): Capture[] {
  const found = new Set<Capture>()
  const byStandIn = new Map(captures.map(capture => [capture.standIn, capture]))
  const steps = lens.captures.length
  const search = (value: unknown, step: number, argument: number): void => {
    const capture = byStandIn.get(value)
    if (capture)
      found.add(Object.assign(capture, { node, check: undefined, carried: { step, argument, steps } }))
    else if (isObject(value)) for (const part of Object.values(value)) search(part, step, argument)
  }
  lens.captures.forEach((values, step) => values?.forEach((value, argument) => search(value, step, argument)))
  return captures.filter(capture => found.has(capture))
}

/** Works out the lens of `term`, and makes `term` the carrier of its captures if they cannot all stand at the site. */
export function carrying(term: Term, context: Context, evaluate: () => Chain): Chain {
  const [captureCount, unusedCount, choiceCount] = [
    context.captures.length,
    context.unused.length,
    context.choices.length,
  ]
  const lens = evaluate()
  if (!isAtSite(term, context)) return lens

  const captures = context.captures.slice(captureCount)
  const nodes = new Set([...captures.map(({ node }) => node), ...context.unused.slice(unusedCount)])
  const overlaps = (node: ts.Node): boolean =>
    ts.findAncestor(node.parent, around => nodes.has(around as ts.Expression)) !== undefined
  const isBuilt = context.isBuilt && term.node === context.root
  if (!isBuilt && [...nodes].every(node => canLift(node, term, context) && !overlaps(node))) return lens

  context.captures.splice(captureCount, Infinity, ...carry(captures, lens, term.node))
  for (const choice of context.choices.slice(choiceCount)) choice.carrier = { node: term.node, lens }
  context.unused.splice(unusedCount, Infinity, term.node)
  context.recipes.set(lens, { kind: 'carrier', node: term.node })
  return lens
}
