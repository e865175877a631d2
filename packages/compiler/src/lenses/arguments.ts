// The arguments of a step that are not lenses: literals where they are known, stand-ins where they are not.
import { ts } from 'ts-morph'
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
import type { Role } from './constructors.js'
import { type Context, part, substitute, type Term } from './context.js'
import { type Check, looksLikeStandIn, standInFor } from './holes.js'
import { quote, Unsure, USE_JIT } from './unsure.js'
import { initializerOf, isNeverFunction, primitiveOf } from './values.js'

export interface Slot {
  readonly role: Role
  readonly check: Check | undefined
  readonly step: ts.Node
  readonly takesSelector?: boolean
}

export function valueOf(given: Term, slot: Slot, context: Context): unknown {
  const term = substitute(given, context)
  const known = primitiveOf(term.node)
  if (known && (slot.role === 'text' || !looksLikeStandIn(known[0]))) return known[0]
  if (slot.role === 'text')
    throw new Unsure(`The text ${quote(term.node)} is not a literal`, `Write it as one string, ${USE_JIT}`)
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
  return holeFor(term, slot, context)
}

function holeFor(
  { node, module }: Term,
  { role, check, step, takesSelector }: Slot,
  context: Context,
): unknown {
  const standIn = standInFor(role, context.serial++)
  const needsCheck = role !== 'function' || !isFunctionLiteral(initializerOf(node))
  const maybeSelector = takesSelector === true && !primitiveOf(node) && !isNeverFunction(node, module)
  context.holes.push({ standIn, role, check: needsCheck ? check : undefined, node, step, maybeSelector })
  return standIn
}

function patternOf(term: Term, slot: Slot, context: Context): unknown {
  const node = unwrap(term.node)
  const imported = importOf(node, term.module)
  if (imported?.specifier === 'lensmith' && imported.name === '_') return _
  if (isFunctionLiteral(initializerOf(node))) return holeFor(term, { ...slot, role: 'function' }, context)

  const inner = (element: ts.Expression): unknown => valueOf(part(term, element), slot, context)
  if (
    ts.isArrayLiteralExpression(node) &&
    !node.elements.some(e => ts.isSpreadElement(e) || ts.isOmittedExpression(e))
  ) {
    return node.elements.map(inner)
  }
  const properties = propertiesOf(node)
  if (!properties) return holeFor(term, slot, context)
  return [...properties].reduce((pattern, [key, value]) => define(pattern, key, inner(value)), {})
}

/** The keys of `path(s => s.a[0])`, or `undefined` if the argument is not known to be a function. */
export function selectedKeys(given: Term, step: ts.Node, context: Context): unknown[] | undefined {
  const term = substitute(given, context)
  const selector = initializerOf(term.node)
  if (!isFunctionLiteral(selector)) return undefined
  const unsure = new Unsure(
    `The selector ${quote(selector)} is not one chain of property reads`,
    'Write it like s => s.a[0]',
  )
  const [parameter, other] = parametersOf(selector)
  const body = returnedBy(selector)
  if (!parameter || other || !isPlainParameter(parameter) || !body) throw unsure

  const reads: ts.Expression[] = []
  let node = unwrap(body)
  for (
    ;
    ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    node = unwrap(node.expression)
  )
    reads.unshift(node)
  if (!ts.isIdentifier(node) || declarationOf(node) !== parameter) throw unsure

  return reads.map(read => {
    if (!ts.isElementAccessExpression(read)) return memberOf(read)?.name ?? raise(unsure)
    const key = valueOf(
      part(term, read.argumentExpression),
      { role: 'key', check: ['selectorKey'], step },
      context,
    )
    return selectorKey(key)
  })
}

function raise(unsure: Unsure): never {
  throw unsure
}
