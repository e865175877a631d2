// A group is an object or array literal that holds lenses. A member compiles only if nothing can replace it.
import { builtInMethod, hasModifier, referencesTo } from '../syntax/bindings.js'
import { isAssigned, isFunctionLiteral, keyOf, memberOf, unwrap, wrapped } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf, descend } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import { initializerOf } from './values.js'

export type Group = ts.ObjectLiteralExpression | ts.ArrayLiteralExpression

/** One member that is read on the way to a lens. */
export interface Read {
  readonly name: string
  /** What it is read from, once that is known. */
  from?: { readonly group: Group; readonly module: Module }
}

/** The worst that can happen to a member: nothing, whatever unseen code does, or a write that is in sight. */
export type Exposure = 'none' | 'unseen' | 'written'

export function isGroup(node: ts.Node): node is Group {
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)
}

/** The argument of `Object.freeze(…)`. */
export function frozenBy(node: ts.Node): ts.Expression | undefined {
  const isFreeze =
    ts.isCallExpression(node) && node.arguments.length === 1 && builtInMethod(node.expression) === 'freeze'
  return isFreeze ? unwrap(node.arguments[0]!) : undefined
}

export function isFrozen(group: Group): boolean {
  return frozenBy(wrapped(group).parent) === group
}

/** `as const` covers the literals inside a literal too. */
export function isAsConst(group: Group): boolean {
  const outermost = wrapped(group)
  for (let node: ts.Node = group; node !== outermost; node = node.parent) {
    const { parent } = node
    if (
      (ts.isAsExpression(parent) || ts.isTypeAssertionExpression(parent)) &&
      ts.isConstTypeReference(parent.type)
    )
      return true
  }
  const around = ts.isPropertyAssignment(outermost.parent) ? outermost.parent.parent : outermost.parent
  return isGroup(around) && isAsConst(around)
}

/** `undefined` if there is no such member, or if a spread or a computed name may take its place. */
export function memberIn(group: Group, name: string): ts.Expression | ts.MethodDeclaration | undefined {
  if (ts.isArrayLiteralExpression(group)) {
    const position = group.elements.findIndex(
      (element, i) => String(i) === name || ts.isSpreadElement(element),
    )
    const element = group.elements[position]
    return element && !ts.isSpreadElement(element) && !ts.isOmittedExpression(element) ? element : undefined
  }
  const property = group.properties.findLast(({ name: key }) => !key || (keyOf(key) ?? name) === name)
  if (!property?.name || keyOf(property.name) !== name || name === '__proto__') return undefined
  if (ts.isPropertyAssignment(property)) return property.initializer
  if (ts.isShorthandPropertyAssignment(property)) return property.name
  return ts.isMethodDeclaration(property) ? property : undefined
}

function thisIn(fn: ts.Node): ts.Node[] {
  const uses: ts.Node[] = []
  descend(fn, node => {
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) uses.push(node)
    return !ts.isFunctionLike(node) || ts.isArrowFunction(node)
  })
  return uses
}

/** Each `this` by which a group's own methods can reach it. */
export function selfReferences(group: Group): ts.Node[] {
  const members = ts.isArrayLiteralExpression(group)
    ? group.elements.map(unwrap)
    : group.properties.map(property =>
        ts.isPropertyAssignment(property) ? unwrap(property.initializer) : property,
      )
  return members.filter(member => ts.isFunctionLike(member) && !ts.isArrowFunction(member)).flatMap(thisIn)
}

/** A call passes the group as `this`. Its own methods are looked into, and other functions must not use that. */
function keepsThis({ from }: Read, name: string | undefined): boolean {
  // A module's namespace cannot be written to.
  if (!from) return true
  const member = name === undefined ? undefined : memberIn(from.group, name)
  if (!member) return false
  if (ts.isMethodDeclaration(member) || isFunctionLiteral(unwrap(member))) return true
  const value = initializerOf(member, from.module)
  const fn = ts.isIdentifier(value) ? declarationOf(value) : value
  return fn !== undefined && ts.isFunctionLike(fn) && (ts.isArrowFunction(fn) || thisIn(fn).length === 0)
}

export function worstOf(exposures: readonly Exposure[]): Exposure {
  return exposures.includes('written') ? 'written' : exposures.includes('unseen') ? 'unseen' : 'none'
}

const ARRAY_WRITERS = /^(copyWithin|fill|pop|reverse|shift|sort|splice|unshift)$/
const OBJECT_WRITERS = /^(assign|definePropert(y|ies)|deleteProperty|set)$/

/**
 * What `use` lets happen to the last of `reads`, where `use` is the value that the first is read from.
 * `seen` ends the cycles that variables can form.
 */
export function exposureBy(
  use: ts.Node,
  reads: readonly Read[],
  module: Module,
  seen = new Set<ts.Node>(),
): Exposure {
  const node = wrapped(use)
  const { parent } = node
  const [read, ...deeper] = reads as [Read, ...Read[]]
  // Handing out a group's members is harmless unless the member in question lies deeper.
  const byListing = deeper.length === 0 ? 'none' : 'unseen'

  if (
    (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) &&
    parent.expression === node
  ) {
    const name = memberOf(parent)?.name
    const access = wrapped(parent)
    const { parent: user } = access
    if (isAssigned(access) || ts.isDeleteExpression(user))
      return name === undefined || name === read.name || name === 'length' ? 'written' : 'unseen'
    const callee = ts.isCallExpression(user)
      ? user.expression
      : ts.isTaggedTemplateExpression(user) && user.tag
    if (callee === access)
      return keepsThis(read, name) ? 'none' : ARRAY_WRITERS.test(name ?? '') ? 'written' : 'unseen'
    return deeper.length > 0 && (name ?? read.name) === read.name
      ? exposureBy(parent, deeper, module, seen)
      : 'none'
  }
  if (ts.isVariableDeclaration(parent) && parent.initializer === node)
    return exposureOf(parent, reads, module, seen)
  if (ts.isCallExpression(parent) && parent.arguments[0] === node) {
    const method = builtInMethod(parent.expression) ?? ''
    if (OBJECT_WRITERS.test(method)) return 'written'
    if (/^(keys|hasOwn)$/.test(method) || (method === 'freeze' && ts.isExpressionStatement(parent.parent)))
      return 'none'
    if (/^(values|entries)$/.test(method)) return byListing
  }
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent) || ts.isForOfStatement(parent))
    return byListing
  const isLookedAt =
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isForInStatement(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword)
  return isLookedAt ? 'none' : 'unseen'
}

/** As `exposureBy`, for all uses of what a declaration binds. */
export function exposureOf(
  declaration: ts.Node & { readonly name?: ts.Node | undefined },
  reads: readonly Read[],
  module: Module,
  seen = new Set<ts.Node>(),
): Exposure {
  const { name } = declaration
  if (!name || seen.has(declaration)) return 'unseen'
  const inside = new Set(seen).add(declaration)
  if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name)) {
    const exposures = referencesTo(declaration, module).map(use => exposureBy(use, reads, module, inside))
    return worstOf([...exposures, hasModifier(declaration, ts.ModifierFlags.Export) ? 'unseen' : 'none'])
  }
  const [read, ...deeper] = reads as [Read, ...Read[]]
  if (deeper.length === 0) return 'none'
  return worstOf(
    name.elements.map((element: ts.Node) => {
      if (!ts.isBindingElement(element)) return 'none'
      const key = keyTakenBy(element)
      return key === undefined
        ? 'unseen'
        : key === read.name
          ? exposureOf(element, deeper, module, inside)
          : 'none'
    }),
  )
}

/** The member that one element of a destructuring takes. */
export function keyTakenBy(element: ts.BindingElement): string | undefined {
  if (element.dotDotDotToken) return undefined
  const { parent } = element
  return ts.isArrayBindingPattern(parent)
    ? String(parent.elements.indexOf(element))
    : keyOf(element.propertyName ?? element.name)
}
