// The arguments of a step that are not lenses: literals where they are known, stand-ins where they are not.
import type { Spelling } from '../../../codegen/src/door.js'
import { _, define, selectorKey } from '../../../core/src/door.js'
import { importOf } from '../syntax/bindings.js'
import {
  isFunctionLiteral,
  isPlainParameter,
  memberOf,
  parametersOf,
  propertiesOf,
  returnedBy,
  unwrap,
} from '../syntax/expressions.js'
import { declarationOf } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import { quote, Unsure, USE_JIT } from '../unsure.js'
import { type Check, looksLikeStandIn, type Moment, standInFor } from './captures.js'
import type { Role } from './constructors.js'
import { type Context, substitute } from './context.js'
import { Trace } from './definitions.js'
import { type Listing, listingOf } from './members.js'
import { part, type Term } from './terms.js'
import { initializerOf, isNeverFunction, isSurelyFunction, type Known, primitiveOf } from './values.js'

/** What a step does with one argument. */
export interface Slot {
  readonly role: Role
  readonly check: Check | undefined
  readonly moment: Moment
  /** Gathers the step's keys that are written without quotes. */
  readonly bareKeys: Set<string>
  readonly inPattern?: readonly Spelling[]
  readonly takesSelector?: boolean
}

/** A value that is not constant is captured instead, but text and options cannot be. */
function constantFor(role: Role, term: Term, context: Context): Known | undefined {
  // No constant is right for these, so no other module is read for them.
  if (role === 'function' || role === 'schema' || role === 'definition')
    return primitiveOf(term.node, term.module)
  const isRequired = role === 'text' || role === 'options'
  const trace = new Trace(term.node, context)
  const known = trace.constant(term, isRequired)
  if (!known || (!isRequired && (trace.passage.early.length > 0 || looksLikeStandIn(known[0]))))
    return undefined
  trace.passage.commit(context)
  return known
}

/** The members of an object that a step is given, if they are known for sure. */
export function listGiven(given: Term, context: Context): Listing | undefined {
  const term = substitute(given, context)
  const trace = new Trace(term.node, context)
  const members = listingOf(term, 'object', trace)
  if (members) trace.passage.commit(context)
  return members
}

export function valueOf(given: Term, slot: Slot, context: Context): unknown {
  const term = substitute(given, context)
  const known = constantFor(slot.role, term, context)
  if (known) return known[0]
  if (slot.role === 'text')
    throw new Unsure(
      `The text ${quote(term.node)} is not a literal`,
      `Write it as one string or a constant, ${USE_JIT}`,
    )
  if (slot.role === 'options') return optionsOf(term, context)
  if (slot.role === 'pattern') return patternOf(term, slot, context)
  const node = unwrap(term.node)
  const isKey = slot.role === 'key' || slot.role === 'integer' || slot.role === 'bound'
  if (
    isKey &&
    (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || isFunctionLiteral(node))
  ) {
    throw new Unsure(
      `${quote(node)} is not a key, so the call throws a TypeError`,
      'Pass each key as an argument of its own',
    )
  }
  return capture(term, slot, context)
}

function capture({ node, module }: Term, slot: Slot, context: Context): unknown {
  const { role, moment, inPattern = [] } = slot
  const standIn = standInFor(role, context.serial++)
  const maybeSelector =
    slot.takesSelector === true && !primitiveOf(node, module) && !isNeverFunction(node, module)
  const needsNoCheck = role === 'function' && isSurelyFunction(node, module)
  const check: Check | undefined = maybeSelector ? ['keyOrLens'] : needsNoCheck ? undefined : slot.check
  context.captures.push({ standIn, role, node, check, moment, inPattern, maybeSelector })
  return standIn
}

function optionsOf(term: Term, context: Context): object {
  const unsure = (): never => {
    throw new Unsure(
      `The options ${quote(term.node)} are not literals`,
      'Write them in the call or in a const, as in { arrays: true }',
    )
  }
  const options = {}
  for (const [name, member] of listGiven(term, context) ?? unsure())
    define(options, name, (constantFor('options', member.term, context) ?? unsure())[0])
  return options
}

function patternOf(term: Term, slot: Slot, context: Context): unknown {
  const node = unwrap(term.node)
  const imported = importOf(node, term.module)
  if (imported?.specifier === 'lensmith' && imported.name === '_') return _
  if (isSurelyFunction(node, term.module)) return capture(term, { ...slot, role: 'function' }, context)

  const inner = (element: ts.Expression, key: Spelling): unknown =>
    valueOf(part(term, element), { ...slot, inPattern: [...(slot.inPattern ?? []), key] }, context)
  if (
    ts.isArrayLiteralExpression(node) &&
    !node.elements.some(e => ts.isSpreadElement(e) || ts.isOmittedExpression(e))
  )
    return node.elements.map((element, key) => inner(element, { key, isBare: false }))
  const properties = propertiesOf(node)
  if (!properties) return capture(term, slot, context)
  const pattern = {}
  for (const [key, { value, isBare }] of properties) {
    if (isBare) slot.bareKeys.add(key)
    define(pattern, key, inner(value, { key, isBare }))
  }
  return pattern
}

/** The function that a selector or the body of a `recursive` is, if that is in sight. */
export function functionGiven(given: Term, context: Context): [Term, ts.Expression] {
  const term = substitute(given, context)
  const fn = initializerOf(term.node, term.module)
  if (fn === unwrap(given.node)) context.immediate.add(fn)
  return [term, fn]
}

/** The keys of `path(s => s.a[0])`, or `undefined` if the argument is not known to be a function. */
export function selectedKeys(given: Term, bareKeys: Set<string>, context: Context): unknown[] | undefined {
  const [term, selector] = functionGiven(given, context)
  if (!isFunctionLiteral(selector)) return undefined
  const unsure = (): never => {
    throw new Unsure(
      `The selector ${quote(selector)} is not one chain of property reads`,
      'Write it like s => s.a[0]',
    )
  }
  const [parameter, other] = parametersOf(selector)
  const body = returnedBy(selector)
  if (!parameter || other || !isPlainParameter(parameter) || !body) return unsure()

  const reads: ts.Expression[] = []
  let node = unwrap(body)
  for (
    ;
    ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    node = unwrap(node.expression)
  )
    reads.unshift(node)
  if (!ts.isIdentifier(node) || declarationOf(node) !== parameter) unsure()

  return reads.map(read => {
    if (ts.isElementAccessExpression(read)) {
      const slot: Slot = {
        role: 'key',
        check: ['selectorKey'],
        moment: [...term.frame.entered, read.end],
        bareKeys,
      }
      return selectorKey(valueOf(part(term, read.argumentExpression), slot, context))
    }
    const name = memberOf(read)?.name ?? unsure()
    bareKeys.add(name)
    return name
  })
}
