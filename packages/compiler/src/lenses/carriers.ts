// A run-time value that is not written at the site, such as a predicate in another module, stays where it is.
// The site passes the lens that was built there, its carrier, and the generated code takes the value from it.
// So closures keep their variables, and a lens keeps the values that it was built with.
import { ts } from 'ts-morph'
import type { Chain } from '../../../core/src/door.js'
import { referencesTo } from '../syntax/bindings.js'
import { parametersOf, within } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import type { Context, Term } from './context.js'
import { addressesIn } from './holes.js'

/** Whether `node` means the same as an argument of the site: the selector or `recursive` around it goes away. */
function canLift(node: ts.Expression, owner: ts.Node, module: Module): boolean {
  if (!within(node, owner)) return false
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) return false
  for (let around = node.parent; around !== owner.parent; around = around.parent) {
    if (!ts.isFunctionLike(around)) continue
    if (!ts.isArrowFunction(around)) return false
    if (
      parametersOf(around).some(parameter => referencesTo(parameter, module).some(use => within(use, node)))
    )
      return false
  }
  return true
}

/** Works out the lens of `term`, and makes `term` the carrier of its holes if they cannot all stand at the site. */
export async function carrying(term: Term, context: Context, evaluate: () => Promise<Chain>): Promise<Chain> {
  const [holeCount, unusedCount] = [context.holes.length, context.unused.length]
  const lens = await evaluate()
  if (!within(term.node, context.root)) return lens

  const holes = context.holes.slice(holeCount)
  const nodes = [...new Set([...holes.map(hole => hole.node), ...context.unused.slice(unusedCount)])]
  const overlaps = (node: ts.Node): boolean => nodes.some(other => other !== node && within(node, other))
  if (nodes.every(node => canLift(node, term.node, term.module) && !overlaps(node))) return lens

  const addresses = addressesIn(lens, new Set(holes.map(hole => hole.standIn)))
  for (const hole of holes) {
    const address = addresses.get(hole.standIn)!
    Object.assign(hole, { node: term.node, address })
    if (hole.maybeSelector)
      hole.siblings = (
        address.slice(0, -3).reduce((owner: object, key) => Reflect.get(owner, key), lens) as unknown[]
      ).length
  }
  context.unused.splice(unusedCount, Infinity, term.node)
  return lens
}
