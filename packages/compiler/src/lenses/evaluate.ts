// Works out, at build time, the lens that an expression will be.
import { ts } from 'ts-morph'
import { type Chain, type CustomStep, define, join, startRecursion } from '../../../core/src/door.js'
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
import { selectedKeys, valueOf } from './arguments.js'
import { build } from './build.js'
import { carrying } from './carriers.js'
import { type Constructor, constructorFor } from './constructors.js'
import { boundTo, type Context, part, substitute, type Term } from './context.js'
import { describe, trace } from './definitions.js'
import { checkFor } from './holes.js'
import { quote, Unsure, USE_JIT } from './unsure.js'
import { initializerOf } from './values.js'

/** Constants that each use the one before twice would otherwise take for ever. */
const MAX_TERMS = 20_000

const IN_PLACE = `Write the lens in place or in a const, ${USE_JIT}`

export async function evaluate(given: Term, context: Context): Promise<Chain> {
  if (context.serial++ > MAX_TERMS)
    throw new Unsure('The lens is too large to compile', 'Split it into several calls')
  const term = substitute(given, context)
  const bound = boundTo(term)
  if (bound && 'self' in bound) return bound.self
  const node = unwrap(term.node)
  return carrying(term, context, () =>
    ts.isCallExpression(node) ? evaluateCall(node, term, context) : evaluateName(node, term, context),
  )
}

async function inside(definition: ts.Node, name: ts.Node, context: Context, term: Term): Promise<Chain> {
  if (context.open.has(definition)) throw new Unsure(`${quote(name)} refers to itself`, 'Use recursive()')
  context.open.add(definition)
  const lens = await evaluate(term, context)
  context.open.delete(definition)
  return lens
}

async function evaluateName(node: ts.Expression, term: Term, context: Context): Promise<Chain> {
  const [definition, value] = await trace(node, term.module, context)
  if (definition?.kind === 'declared' && value) {
    return inside(definition.node, node, context, {
      node: value,
      module: definition.module,
      bound: new Map(),
    })
  }
  throw new Unsure(`${quote(node)} is ${describe(node, definition)}`, IN_PLACE)
}

async function evaluateCall(call: ts.CallExpression, term: Term, context: Context): Promise<Chain> {
  const spread = call.arguments.find(ts.isSpreadElement)
  if (spread)
    throw new Unsure(`The spread ${quote(spread)} has no fixed length`, `List the arguments, ${USE_JIT}`)
  const callee = unwrap(call.expression)
  const member = memberOf(callee)
  if (member?.name === 'to') {
    const lenses: Chain[] = []
    for (const node of [member.object, ...call.arguments])
      lenses.push(await evaluate(part(term, node), context))
    return build(() => join(lenses), call)
  }

  const [definition, value] = await trace(callee, term.module, context)
  const constructor = definition?.kind === 'library' && constructorFor(definition.specifier, definition.name)
  if (constructor) return evaluateStep(constructor, call, term, context)
  if (definition?.kind === 'declared') {
    const { node, module } = definition
    const fn =
      value && isFunctionLiteral(value)
        ? value
        : ts.isFunctionDeclaration(node) && !isReassigned(node, module) && node
    if (fn) return evaluateFunction(fn, module, call, term, context)
  }
  if (definition?.kind === 'library' && definition.name === 'compile') {
    throw new Unsure(
      'The lens comes from compile(), which generates its code at run time',
      'Mark the call with // lensmith-runtime',
    )
  }
  throw new Unsure(`${quote(callee)} is neither a step nor a known lens function`, IN_PLACE)
}

async function evaluateFunction(
  fn: FunctionNode,
  module: Module,
  call: ts.CallExpression,
  term: Term,
  context: Context,
): Promise<Chain> {
  const body = returnedBy(fn)
  if (!body)
    throw new Unsure(`${quote(call.expression)} does more than return a lens`, 'Make its body one expression')
  const bound = new Map<ts.Node, Term>()
  parametersOf(fn).forEach((parameter, i) => {
    const argument = call.arguments[i]
    if (argument && isPlainParameter(parameter) && !isReassigned(parameter, module))
      bound.set(parameter, part(term, argument))
    // A default or a pattern runs code of its own, so the call has to be made.
    else if (!ts.isIdentifier(parameter.name) || parameter.initializer) context.unused.push(body)
  })
  // The function may be among its own arguments, as in `under(under(lens))`, so it is this call that is open.
  const lens = await inside(call, call.expression, context, { node: body, module, bound })
  context.unused.push(...call.arguments.filter(argument => !context.visited.has(argument)))
  return lens
}

async function evaluateStep(
  constructor: Constructor,
  call: ts.CallExpression,
  term: Term,
  context: Context,
): Promise<Chain> {
  const { name, parameters, rest } = constructor
  const terms = call.arguments.map(node => part(term, node))
  if (name === 'recursive' && terms.length === 1) return evaluateRecursive(terms[0]!, call, context)
  const takesSelector = name === 'path' && terms.length === 1
  const args = takesSelector ? selectedKeys(terms[0]!, call, context) : undefined
  if (args) return build(() => constructor.build(...args), call)

  const values: unknown[] = []
  for (const [i, argument] of terms.entries()) {
    const [role, label] = parameters[i] ?? [rest]
    if (role === undefined || role === 'body')
      throw new Unsure(`${quote(call)} has too many arguments`, 'Remove the extra ones')
    if (role === 'lens') values.push(await evaluate(argument, context))
    else if (role === 'fields') values.push(await evaluateFields(argument, context))
    else
      values.push(
        valueOf(
          argument,
          { role, check: checkFor(role, name, label, i + 1), step: call, takesSelector },
          context,
        ),
      )
  }
  const lens = build(() => constructor.build(...values), call)
  // `custom` keeps a copy of its definition, so it is the copy that stands for the run-time value.
  if (name === 'custom') context.holes.at(-1)!.standIn = (lens.steps[0] as CustomStep).definition
  return lens
}

async function evaluateFields(given: Term, context: Context): Promise<object> {
  const term = substitute(given, context)
  const properties = propertiesOf(unwrap(term.node))
  if (!properties) {
    throw new Unsure(
      `The fields ${quote(term.node)} are not a plain object literal`,
      'List each field in the call of pick',
    )
  }
  const fields = {}
  for (const [name, node] of properties) define(fields, name, await evaluate(part(term, node), context))
  return fields
}

async function evaluateRecursive(given: Term, call: ts.CallExpression, context: Context): Promise<Chain> {
  const term = substitute(given, context)
  const fn = initializerOf(term.node)
  const body = isFunctionLiteral(fn) && returnedBy(fn)
  const parameters = body ? parametersOf(fn) : []
  if (
    !body ||
    !parameters.every(parameter => isPlainParameter(parameter) && !isReassigned(parameter, term.module))
  ) {
    throw new Unsure(`${quote(term.node)} does more than return a lens`, 'Write it as self => lens')
  }
  const { self, close } = startRecursion()
  const bound = new Map(term.bound).set(parameters[0] ?? fn, { self })
  const lens = await evaluate({ node: body, module: term.module, bound }, context)
  return build(() => close(lens), call)
}
