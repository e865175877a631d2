// A lens function is run at build time by giving its parameters and local constants their terms.
import { isConstant, isReassigned } from '../syntax/bindings.js'
import {
  type FunctionNode,
  isPlainParameter,
  parametersOf,
  returnedBy,
  unwrap,
} from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { ts } from '../syntax/typescript.js'
import { quote, Unsure } from '../unsure.js'
import { type Binding, type Frame, newFrame, part, type Term } from './terms.js'

/** Lens functions that call each other deeper than this are taken to do so for ever. */
const MAX_CALLS = 100

export interface Body {
  readonly locals: readonly ts.VariableDeclaration[]
  readonly result: ts.Expression
}

/** The parts of a plain function that has nothing but constants before its `return`. */
export function plainBodyOf(fn: FunctionNode, module: Module): Body | undefined {
  const only = returnedBy(fn)
  if (only) return { locals: [], result: only }
  const isPlain = !fn.asteriskToken && !(ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async)
  if (!isPlain || !fn.body || !ts.isBlock(fn.body)) return undefined
  const statements = fn.body.statements.filter(
    statement => !ts.isTypeAliasDeclaration(statement) && !ts.isInterfaceDeclaration(statement),
  )
  const last = statements.pop()
  if (!last || !ts.isReturnStatement(last) || !last.expression) return undefined
  if (!statements.every(ts.isVariableStatement)) return undefined
  const locals = statements.flatMap(({ declarationList }) => declarationList.declarations)
  const isKept = (local: ts.VariableDeclaration): boolean =>
    isConstant(local, module) && !(local.parent.flags & ts.NodeFlags.Using)
  return locals.every(isKept) ? { locals, result: last.expression } : undefined
}

export interface Run {
  readonly result: Term
  /** The arguments and the local constants, which are evaluated whether the result uses them or not. */
  readonly evaluated: readonly Term[]
  /** Whether a default or a destructuring runs code of its own, so that the call has to be made. */
  readonly mustBeCalled: boolean
}

export const refersToItself = (name: ts.Node): Unsure =>
  new Unsure(`${quote(name)} refers to itself`, 'Use recursive()')

function frameFor(
  call: Term<ts.CallExpression>,
  fn: Term<FunctionNode>,
  body: Body,
  args: readonly Term[],
): Frame {
  const entered = [...call.frame.entered, call.node.end]
  if (entered.length > MAX_CALLS) throw refersToItself(call.node.expression)
  const result = unwrap(body.result)
  const isBrief =
    body.locals.length === 0 && (ts.isCallExpression(result) || ts.isConditionalExpression(result))
  const bound = new Map<ts.Node, Binding>(fn.frame.bound)
  const { isStored } = call.frame
  const frame = newFrame({ bound, entered, isStored, mayChangeArguments: !isBrief || bound.size > 0 })

  const callee = unwrap(call.node.expression)
  if (ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee))
    bound.set(fn.node, part(call, callee.expression))
  parametersOf(fn.node).forEach((parameter, i) => {
    if (args[i] && isPlainParameter(parameter) && !isReassigned(parameter, fn.module))
      bound.set(parameter, args[i])
  })
  for (const local of body.locals) bound.set(local, part({ module: fn.module, frame }, local.initializer!))
  return frame
}

export function runFunction(
  call: Term<ts.CallExpression>,
  fn: Term<FunctionNode>,
  args: readonly Term[],
): Run {
  const body = plainBodyOf(fn.node, fn.module)
  if (!body) {
    throw new Unsure(
      `${quote(call.node.expression)} does more than return a lens`,
      'Put nothing but constants before its return',
    )
  }
  const { callees } = call.frame
  if (!callees.has(call.node)) callees.set(call.node, frameFor(call, fn, body, args))
  const inside = { module: fn.module, frame: callees.get(call.node)! }
  const runsCode = (parameter: ts.ParameterDeclaration): boolean =>
    !inside.frame.bound.has(parameter) &&
    (!ts.isIdentifier(parameter.name) || parameter.initializer !== undefined)
  return {
    result: part(inside, body.result),
    evaluated: [...args, ...body.locals.map(local => part(inside, local.initializer!))],
    mustBeCalled:
      parametersOf(fn.node).some(runsCode) || body.locals.some(({ name }) => !ts.isIdentifier(name)),
  }
}
