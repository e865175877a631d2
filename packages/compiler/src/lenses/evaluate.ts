// Works out, at build time, the lens that an expression will be.
import { markBareKeys } from '../../../codegen/src/door.js'
import { type Chain, define, startRecursion } from '../../../core/src/door.js'
import { isReassigned } from '../syntax/bindings.js'
import {
  type FunctionNode,
  isFunctionLiteral,
  isPlainParameter,
  memberOf,
  parametersOf,
  propertiesOf,
  returnedBy,
  unwrap,
} from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { ts } from '../syntax/typescript.js'
import { quote, Unsure, USE_JIT } from '../unsure.js'
import { functionGiven, selectedKeys, valueOf } from './arguments.js'
import { build } from './build.js'
import { checkFor } from './captures.js'
import { carrying } from './carriers.js'
import { type Constructor, constructorFor } from './constructors.js'
import { boundTo, type Context, part, substitute, type Term, termOf } from './context.js'
import { IN_PLACE, trace, unknownValue } from './definitions.js'

/** Constants that each use the one before twice would otherwise take for ever. */
const MAX_TERMS = 20_000

/** Lens functions that call each other deeper than this are taken to do so for ever. */
const MAX_CALLS = 100

export function evaluate(given: Term, context: Context): Chain {
  if (context.serial++ > MAX_TERMS)
    throw new Unsure('The lens is too large to compile', 'Split it into several calls')
  const term = substitute(given, context)
  const bound = boundTo(term)
  if (bound && 'self' in bound) return bound.self
  const node = unwrap(term.node)
  const lens =
    context.built.get(term) ??
    carrying(term, context, () =>
      ts.isCallExpression(node) ? evaluateCall(node, term, context) : evaluateName(term, context),
    )
  context.built.set(term, lens)
  return lens
}

const refersToItself = (name: ts.Node): Unsure =>
  new Unsure(`${quote(name)} refers to itself`, 'Use recursive()')

function evaluateName(term: Term, context: Context): Chain {
  const origin = trace(term, context)
  if (origin.kind === 'library') throw new Unsure(`${quote(term.node)} is not a lens`, 'Call it to make one')
  const { node, module } = origin
  if (!ts.isCallExpression(node)) throw unknownValue(node)
  if (context.open.has(node)) throw refersToItself(term.node)
  context.constants.add(node)
  context.open.add(node)
  const lens = evaluate(termOf(node, module), context)
  context.open.delete(node)
  return lens
}

function evaluateCall(call: ts.CallExpression, term: Term, context: Context): Chain {
  const spread = call.arguments.find(ts.isSpreadElement)
  if (spread)
    throw new Unsure(`The spread ${quote(spread)} has no fixed length`, `List the arguments, ${USE_JIT}`)
  const callee = unwrap(call.expression)
  const member = memberOf(callee)
  if (member?.name === 'to' && !isFunctionNamedTo(part(term, callee), context)) {
    const lenses = [member.object, ...call.arguments].map(node => evaluate(part(term, node), context))
    return construct(constructorFor('lensmith', 'concat')!, lenses, call, context)
  }

  const origin = trace(part(term, callee), context)
  if (origin.kind === 'defined' && ts.isFunctionLike(origin.node))
    return evaluateFunction(origin.node, origin.module, call, term, context)
  const constructor = origin.kind === 'library' && constructorFor(origin.specifier, origin.name)
  if (constructor) return evaluateStep(constructor, call, term, context)
  if (origin.kind === 'library' && origin.name === 'compile') {
    throw new Unsure(
      'The lens comes from compile(), which generates its code at run time',
      'Mark the call with // lensmith-runtime',
    )
  }
  throw new Unsure(`${quote(callee)} is neither a step nor a known lens function`, IN_PLACE)
}

/** A group may have a member called `to`, as one for mail or for ranges does. */
function isFunctionNamedTo(callee: Term, context: Context): boolean {
  if (ts.isCallExpression(memberOf(callee.node)!.object)) return false
  try {
    return trace(callee, context).kind === 'defined'
  } catch (error) {
    if (error instanceof Unsure) return false
    throw error
  }
}

function evaluateFunction(
  fn: FunctionNode,
  module: Module,
  call: ts.CallExpression,
  term: Term,
  context: Context,
): Chain {
  const body = returnedBy(fn)
  if (!body)
    throw new Unsure(`${quote(call.expression)} does more than return a lens`, 'Make its body one expression')
  const bound = new Map<ts.Node, Term>()
  const receiver = memberOf(unwrap(call.expression))?.object
  if (receiver) bound.set(fn, part(term, receiver))
  parametersOf(fn).forEach((parameter, i) => {
    const argument = call.arguments[i]
    if (argument && isPlainParameter(parameter) && !isReassigned(parameter, module))
      bound.set(parameter, part(term, argument))
    // A default or a pattern runs code of its own, so the call has to be made.
    else if (!ts.isIdentifier(parameter.name) || parameter.initializer) context.unused.push(body)
  })
  const entered = [...term.entered, call.end]
  if (entered.length > MAX_CALLS) throw refersToItself(call.expression)
  const lens = evaluate({ node: body, module, bound, entered }, context)
  context.unused.push(...call.arguments.filter(argument => !context.visited.has(argument)))
  return lens
}

function construct(
  constructor: Constructor,
  args: unknown[],
  call: ts.CallExpression,
  context: Context,
): Chain {
  const lens = build(() => constructor.build(...args), call)
  context.recipes.set(lens, { kind: 'call', constructor, args })
  return lens
}

function evaluateStep(
  constructor: Constructor,
  call: ts.CallExpression,
  term: Term,
  context: Context,
): Chain {
  const { name, parameters, rest } = constructor
  const terms = call.arguments.map(node => part(term, node))
  if (name === 'recursive' && terms.length === 1) return evaluateRecursive(terms[0]!, call, context)
  const takesSelector = name === 'path' && terms.length === 1
  const moment = [...term.entered, call.end]
  const bareKeys = new Set<string>()

  const argumentOf = (argument: Term, i: number): unknown => {
    const [role, label] = parameters[i] ?? [rest]
    if (role === undefined || role === 'body')
      throw new Unsure(`${quote(call)} has too many arguments`, 'Remove the extra ones')
    if (role === 'lens') return evaluate(argument, context)
    if (role === 'fields') return evaluateFields(argument, bareKeys, context)
    const check = checkFor(role, name, label, i + 1)
    return valueOf(argument, { role, check, moment, bareKeys, takesSelector }, context)
  }
  const args = (takesSelector && selectedKeys(terms[0]!, bareKeys, context)) || terms.map(argumentOf)
  const lens = construct(constructor, args, call, context)
  if (bareKeys.size > 0) markBareKeys(lens.steps[0]!, bareKeys)
  // `custom` keeps a copy of its definition, so it is the copy that stands for the run-time value.
  if (name === 'custom') args[0] = context.captures.at(-1)!.standIn = lens.captures[0]![0]
  return lens
}

function evaluateFields(given: Term, bareKeys: Set<string>, context: Context): object {
  const term = substitute(given, context)
  const properties = propertiesOf(unwrap(term.node))
  if (!properties) {
    throw new Unsure(
      `The fields ${quote(term.node)} are not a plain object literal`,
      'List each field in the call of pick',
    )
  }
  const fields = {}
  for (const [name, { value, isBare }] of properties) {
    if (isBare) bareKeys.add(name)
    define(fields, name, evaluate(part(term, value), context))
  }
  return fields
}

function evaluateRecursive(given: Term, call: ts.CallExpression, context: Context): Chain {
  const [term, fn] = functionGiven(given, context)
  const returned = isFunctionLiteral(fn) && returnedBy(fn)
  const parameters = returned ? parametersOf(fn) : []
  if (
    !returned ||
    !parameters.every(parameter => isPlainParameter(parameter) && !isReassigned(parameter, term.module))
  )
    throw new Unsure(`${quote(term.node)} does more than return a lens`, 'Write it as self => lens')
  const { self, close } = startRecursion()
  const bound = new Map(term.bound)
  if (parameters[0]) bound.set(parameters[0], { self })
  const body = evaluate({ ...term, node: returned, bound }, context)
  const lens = build(() => close(body), call)
  context.recipes.set(lens, { kind: 'recursive', self, body })
  return lens
}
