// On the way to a lens, a program evaluates more than the lens: an argument that a function ignores, a local
// constant, the other members of a group that it returns. Compiled code must have their effects and their errors.
import type { Chain } from '../../../core/src/door.js'
import { isFunctionLiteral, unwrap } from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import { unlessUnsure } from '../unsure.js'
import { type Context, isAtSite } from './context.js'
import { Trace } from './definitions.js'
import { membersOf } from './members.js'
import { argumentFor, type Term } from './terms.js'

type Evaluate = (term: Term, context: Context) => Chain

/** Whether a term in a function's body does no more than check some captures, which the site then does for it. */
function isUnderstood(term: Term, context: Context, evaluate: Evaluate): boolean {
  const node = unwrap(term.node)
  if (isFunctionLiteral(node) || argumentFor(term)) return true
  const answers = (ask: (trace: Trace) => unknown): boolean => {
    const trace = new Trace(node, context)
    const isAnswered = Boolean(unlessUnsure(() => ask(trace)))
    if (isAnswered) trace.passage.commit(context)
    return isAnswered
  }
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return answers(trace => trace.origin(term))
  return (
    answers(trace => trace.constant(term)) ||
    answers(trace => {
      const group = trace.group(term)
      return group && membersOf(group.term, trace)
    }) ||
    unlessUnsure(() => evaluate(term, context)) !== undefined
  )
}

/** Works out a lens, and then accounts for whatever else was evaluated on the way to it. */
export function accountingForEffects<T>(context: Context, evaluate: Evaluate, workOut: () => T): T {
  const { alongTheWay, visited, unused } = context
  const start = alongTheWay.length
  const result = workOut()
  // Accounting for one term may add others.
  for (let i = start; i < alongTheWay.length; i++) {
    const term = alongTheWay[i]!
    if (visited.has(term)) continue
    visited.add(term)
    if (isAtSite(term, context) || !isUnderstood(term, context, evaluate)) unused.push(term.node)
  }
  alongTheWay.length = start
  return result
}
