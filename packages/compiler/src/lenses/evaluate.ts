// Works out, at build time, the lens that an expression will be.
import { markBareKeys } from '../../../codegen/src/door.js'
import { type Chain, define, startRecursion } from '../../../core/src/door.js'
import { isReassigned } from '../syntax/bindings.js'
import {
  isFunctionLiteral,
  isPlainParameter,
  memberOf,
  parametersOf,
  returnedBy,
  unwrap,
} from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import { quote, unlessUnsure, Unsure } from '../unsure.js'
import { functionGiven, listGiven, selectedKeys, valueOf } from './arguments.js'
import { build } from './build.js'
import { checkFor } from './captures.js'
import { carrying } from './carriers.js'
import { type Constructor, constructorFor, isCompile } from './constructors.js'
import { type Context, isAtSite, substitute } from './context.js'
import { functionAt, IN_PLACE, tooLarge, Trace, unknownValue } from './definitions.js'
import { accountingForEffects } from './effects.js'
import { refersToItself } from './functions.js'
import { argumentsOf } from './members.js'
import { argumentFor, newFrame, part, type Term } from './terms.js'

/** Constants that each use the one before twice would otherwise take for ever. */
const MAX_TERMS = 20_000

type Call = Term<ts.CallExpression>

export function evaluate(given: Term, context: Context): Chain {
  if (context.serial++ > MAX_TERMS) throw tooLarge()
  const term = substitute(given, context)
  const argument = argumentFor(term)
  if (argument && 'self' in argument) return argument.self
  const lens =
    context.built.get(term) ??
    carrying(term, context, () =>
      accountingForEffects(context, evaluate, () => evaluateExpression(term, context)),
    )
  context.built.set(term, lens)
  return lens
}

function evaluateExpression(term: Term, context: Context): Chain {
  const node = unwrap(term.node)
  if (ts.isCallExpression(node)) return evaluateCall(part(term, node), context)
  if (ts.isConditionalExpression(node)) return evaluateConditional(part(term, node), context)

  const trace = new Trace(term.node, context)
  const origin = trace.origin(term)
  if (origin.kind !== 'defined') throw new Unsure(`${quote(term.node)} is not a lens`, 'Call it to make one')
  const definition = origin.term as Term
  const value = unwrap(definition.node)
  if (!ts.isCallExpression(value) && !ts.isConditionalExpression(value)) throw unknownValue(value)
  trace.passage.commit(context)
  if (definition.frame.entered.length > 0) return evaluate(definition, context)
  if (context.open.has(value)) throw refersToItself(term.node)
  context.constants.add(value)
  context.open.add(value)
  try {
    return evaluate(definition, context)
  } finally {
    context.open.delete(value)
  }
}

function evaluateConditional(term: Term<ts.ConditionalExpression>, context: Context): Chain {
  const { node } = term
  const arm = (passes: unknown): Chain =>
    evaluate(part(term, passes ? node.whenTrue : node.whenFalse), context)
  const trace = new Trace(node.condition, context)
  // At the site both arms stay in the source, and may hold sites of their own.
  const known = !isAtSite(term, context) && trace.constant(part(term, node.condition))
  if (known && trace.passage.early.length === 0) {
    trace.passage.commit(context)
    return arm(known[0])
  }
  const passes = context.outcomes[context.choices.length] ?? true
  context.choices.push({ node, passes })
  context.unused.push(node.condition)
  return arm(passes)
}

function evaluateCall(call: Call, context: Context): Chain {
  const callee = part(call, call.node.expression)
  const trace = new Trace(callee.node, context)
  const given = (takesKeysOrLenses: boolean): Term[] => {
    const terms = argumentsOf(call, trace, takesKeysOrLenses)
    trace.passage.commit(context)
    return terms
  }
  const member = memberOf(unwrap(callee.node))
  if (member?.name === 'to' && !isFunctionNamedTo(callee, context)) {
    const first = evaluate(part(call, member.object), context)
    const lenses = [first, ...given(true).map(term => evaluate(term, context))]
    return construct(constructorFor('lensmith', 'concat')!, lenses, call.node, context)
  }

  const origin = trace.callee(callee)
  const fn = functionAt(origin)
  if (fn) {
    const result = trace.resultOf(call, fn)
    trace.passage.commit(context)
    return evaluate(result, context)
  }
  const constructor = origin.kind === 'library' && constructorFor(origin.specifier, origin.name)
  if (constructor) return evaluateStep(constructor, call, given(constructor.rest !== undefined), context)
  if (origin.kind === 'library' && isCompile(origin)) return evaluateCompiled(call, given(false), context)
  throw new Unsure(`${quote(callee.node)} is neither a step nor a known lens function`, IN_PLACE)
}

/** A group may have a member called `to`, as one for mail or for ranges does. */
function isFunctionNamedTo(callee: Term, context: Context): boolean {
  if (ts.isCallExpression(memberOf(unwrap(callee.node))!.object)) return false
  return unlessUnsure(() => new Trace(callee.node, context).origin(callee).kind) === 'defined'
}

/** `compile(lens)` is equal to `lens`. */
function evaluateCompiled(call: Call, [only, other]: readonly Term[], context: Context): Chain {
  const lens = only && !other && unlessUnsure(() => evaluate(only, context))
  if (!lens) {
    throw new Unsure(
      'The lens comes from compile(), which generates its code at run time',
      'Mark the call with // lensmith-runtime',
    )
  }
  // A call that is written at the site is rewritten too, so it has to stay.
  if (isAtSite(call, context)) context.unused.push(call.node)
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
  { node: call, frame }: Call,
  terms: Term[],
  context: Context,
): Chain {
  const { name, parameters, rest } = constructor
  if (name === 'recursive' && terms.length === 1) return evaluateRecursive(terms[0]!, call, context)
  const takesSelector = name === 'path' && terms.length === 1
  const moment = [...frame.entered, call.end]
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
  const members = listGiven(given, context)
  if (!members) {
    throw new Unsure(
      `The fields ${quote(given.node)} are not a plain object literal`,
      'List each field, in the call of pick or in a const',
    )
  }
  const fields = {}
  for (const [name, { term, isBare }] of members) {
    if (isBare) bareKeys.add(name)
    define(fields, name, evaluate(term, context))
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
  const bound = new Map(term.frame.bound)
  if (parameters[0]) bound.set(parameters[0], { self })
  const body = evaluate(part({ ...term, frame: newFrame({ ...term.frame, bound }) }, returned), context)
  const lens = build(() => close(body), call)
  context.recipes.set(lens, { kind: 'recursive', self, body })
  return lens
}
