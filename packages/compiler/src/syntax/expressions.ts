// Questions about expressions that need no scope.
import { ts } from './typescript.js'

export type FunctionNode =
  ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  )
}

/** `(0, module.name)`, by which CommonJS output calls an import without making the module its `this`. */
function isDetached(node: ts.Node): node is ts.BinaryExpression {
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.CommaToken &&
    ts.isNumericLiteral(node.left) &&
    ts.isPropertyAccessExpression(node.right) &&
    ts.isIdentifier(node.right.expression)
  )
}

/** Looks through parentheses and all that only the type checker reads. */
export function unwrap(node: ts.Expression): ts.Expression {
  while (isWrapper(node)) node = node.expression
  return isDetached(node) ? node.right : node
}

/** `node` with the parentheses and casts around it. */
export function wrapped(node: ts.Node): ts.Node {
  while (isWrapper(node.parent)) node = node.parent
  return node
}

export function within(node: ts.Node, ancestor: ts.Node): boolean {
  return ts.findAncestor(node, candidate => candidate === ancestor) !== undefined
}

export function isFunctionLiteral(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node)
}

function isTextOrNumber(node: ts.Node): node is ts.Node & { text: string } {
  return ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)
}

/** The key that a property's name stands for, unless that is computed at run time. */
export function keyOf(name: ts.Node): string | undefined {
  const key = ts.isComputedPropertyName(name) ? unwrap(name.expression) : name
  return isTextOrNumber(key) || (key === name && ts.isIdentifier(key))
    ? (key as ts.Identifier).text
    : undefined
}

/** `object.name`, `object['name']` or `object[0]`. */
export function memberOf(node: ts.Node): { object: ts.Expression; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) {
    return { object: unwrap(node.expression), name: node.name.text }
  }
  if (ts.isElementAccessExpression(node) && isTextOrNumber(node.argumentExpression)) {
    return { object: unwrap(node.expression), name: node.argumentExpression.text }
  }
  return undefined
}

/** The one expression that a plain function does nothing but return. */
export function returnedBy(fn: FunctionNode | ts.GetAccessorDeclaration): ts.Expression | undefined {
  const { body } = fn
  if (!body || fn.asteriskToken || ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) return undefined
  if (!ts.isBlock(body)) return body
  const [only, other] = body.statements
  return only && !other && ts.isReturnStatement(only) ? only.expression : undefined
}

/** The parameters that receive arguments: TypeScript's `this` does not. */
export function parametersOf(fn: FunctionNode): ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this')
}

export function isPlainParameter({ name, initializer, dotDotDotToken }: ts.ParameterDeclaration): boolean {
  return ts.isIdentifier(name) && !initializer && !dotDotDotToken
}

export interface Property {
  readonly value: ts.Expression
  /** Whether its name has no quotes. */
  readonly isBare: boolean
}

/** The properties of an object literal, if each is a plain `name: value` or a shorthand, and none repeats. */
export function propertiesOf(node: ts.Expression): Map<string, Property> | undefined {
  if (!ts.isObjectLiteralExpression(node)) return undefined
  const properties = new Map<string, Property>()
  for (const property of node.properties) {
    if (ts.isShorthandPropertyAssignment(property))
      properties.set(property.name.text, { value: property.name, isBare: true })
    else if (ts.isPropertyAssignment(property)) {
      const { name, initializer } = property
      const key = keyOf(name)
      // `__proto__: x` sets the prototype, where `['__proto__']: x` makes a key.
      if (key !== undefined && (key !== '__proto__' || ts.isComputedPropertyName(name)))
        properties.set(key, { value: initializer, isBare: ts.isIdentifier(name) })
    }
  }
  return properties.size === node.properties.length ? properties : undefined
}

const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment

const isIncrement = (node: ts.Node): boolean =>
  (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
  (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken)

/** Whether `node` is written to: by an assignment, a destructuring one included, by `++`, or by a loop. */
export function isAssigned(node: ts.Node): boolean {
  const { parent } = node
  if (isAssignment(parent)) return parent.left === node
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node
  const passesOn =
    isWrapper(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node)
  return passesOn ? isAssigned(parent) : isIncrement(parent)
}
