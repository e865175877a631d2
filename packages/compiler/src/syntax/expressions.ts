// Questions about expressions that need no scope.
import { ts } from 'ts-morph'

export type FunctionNode = ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration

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

/** Looks through parentheses and all that only the type checker reads. */
export function unwrap(node: ts.Expression): ts.Expression {
  while (isWrapper(node)) node = node.expression
  return node
}

export function within(node: ts.Node, ancestor: ts.Node): boolean {
  return ts.findAncestor(node, candidate => candidate === ancestor) !== undefined
}

export function isFunctionLiteral(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node)
}

/** `object.name` or `object['name']`. */
export function memberOf(node: ts.Node): { object: ts.Expression; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) {
    return { object: unwrap(node.expression), name: node.name.text }
  }
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return { object: unwrap(node.expression), name: node.argumentExpression.text }
  }
  return undefined
}

/** The one expression that a plain function does nothing but return. */
export function returnedBy(fn: FunctionNode): ts.Expression | undefined {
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

/** The properties of an object literal, if each is a plain `name: value` or a shorthand, and none repeats. */
export function propertiesOf(node: ts.Expression): Map<string, ts.Expression> | undefined {
  if (!ts.isObjectLiteralExpression(node)) return undefined
  const properties = new Map<string, ts.Expression>()
  for (const property of node.properties) {
    if (ts.isShorthandPropertyAssignment(property)) properties.set(property.name.text, property.name)
    else if (ts.isPropertyAssignment(property)) {
      const { name, initializer } = property
      const key = ts.isComputedPropertyName(name) ? unwrap(name.expression) : name
      const isNamed =
        ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) || (key === name && ts.isIdentifier(key))
      // `__proto__: x` sets the prototype, where `['__proto__']: x` makes a key.
      if (isNamed && (key !== name || key.text !== '__proto__')) properties.set(key.text, initializer)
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

/** Whether evaluating `node` may do more than read. */
export function mayHaveEffects(node: ts.Node): boolean {
  const pending = [node]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const acts =
      (ts.isCallLikeExpression(next) && !ts.isBinaryExpression(next)) ||
      ts.isAwaitExpression(next) ||
      ts.isYieldExpression(next) ||
      ts.isDeleteExpression(next) ||
      isAssignment(next) ||
      isIncrement(next)
    if (acts) return true
    if (!isFunctionLiteral(next)) ts.forEachChild(next, child => void pending.push(child))
  }
  return false
}
