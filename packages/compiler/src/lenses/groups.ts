// A group is an object or array literal whose members are read at build time: lenses, keys or options.
import { builtInMethod } from '../syntax/bindings.js'
import { keyOf, unwrap, wrapped } from '../syntax/expressions.js'
import { descend } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'

export type Group = ts.ObjectLiteralExpression | ts.ArrayLiteralExpression

export function isGroup(node: ts.Node): node is Group {
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)
}

/** The argument of `Object.freeze(…)`. */
export function frozenBy(node: ts.Node): ts.Expression | undefined {
  const isFreeze =
    ts.isCallExpression(node) && node.arguments.length === 1 && builtInMethod(node.expression) === 'freeze'
  return isFreeze ? node.arguments[0] : undefined
}

export function isFrozen(group: Group): boolean {
  return frozenBy(wrapped(group).parent) !== undefined
}

/** The types that `node` is cast to, innermost first. `const` is one of them, and `satisfies` is no cast. */
export function castsOf(node: ts.Node): ts.TypeNode[] {
  const types: ts.TypeNode[] = []
  for (const outermost = wrapped(node); node !== outermost; node = node.parent)
    if (ts.isAssertionExpression(node.parent)) types.push(node.parent.type)
  return types
}

/** `as const` covers the literals inside a literal too. */
export function isAsConst(group: Group): boolean {
  const [cast] = castsOf(group)
  if (cast) return ts.isConstTypeReference(cast)
  const { parent } = wrapped(group)
  const around = ts.isPropertyAssignment(parent) ? parent.parent : parent
  return isGroup(around) && isAsConst(around)
}

/** One entry of a literal, as it is written. */
export type Entry =
  | { readonly spread: ts.Expression }
  | {
      /** An expression if it is computed. An array's elements have none. */
      readonly name?: string | ts.Expression
      readonly isBare?: boolean
      /** `undefined` for a hole, an accessor or a prototype. */
      readonly value: ts.Expression | ts.MethodDeclaration | undefined
    }

export function entriesOf(group: Group): Entry[] {
  if (ts.isArrayLiteralExpression(group)) {
    return group.elements.map(element =>
      ts.isSpreadElement(element)
        ? { spread: element.expression }
        : { value: ts.isOmittedExpression(element) ? undefined : element },
    )
  }
  return group.properties.map(property => {
    if (ts.isSpreadAssignment(property)) return { spread: property.expression }
    const key = property.name
    const isComputed = ts.isComputedPropertyName(key)
    const name = isComputed ? key.expression : (keyOf(key) ?? (key as ts.Expression))
    const entry = { name, isBare: ts.isIdentifier(key) }
    if (ts.isShorthandPropertyAssignment(property)) return { ...entry, value: property.name }
    if (ts.isMethodDeclaration(property)) return { ...entry, value: property }
    const isPlain = ts.isPropertyAssignment(property) && name !== '__proto__'
    return { ...entry, value: isPlain ? property.initializer : undefined }
  })
}

export function thisIn(fn: ts.Node): ts.Node[] {
  const uses: ts.Node[] = []
  if (ts.isArrowFunction(fn)) return uses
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
  return members.filter(ts.isFunctionLike).flatMap(thisIn)
}

/** The member that one element of a destructuring takes. */
export function keyTakenBy(element: ts.BindingElement): string | undefined {
  if (element.dotDotDotToken) return undefined
  const { parent } = element
  return ts.isArrayBindingPattern(parent)
    ? String(parent.elements.indexOf(element))
    : keyOf(element.propertyName ?? element.name)
}
