// What can be known of a value from the source of one module.
import { withoutExporting } from '../modules/commonjs-exports.js'
import { ts } from '../syntax/typescript.js'
import { bodyOf, isConstant, isReassigned, isUsedTooEarly } from '../syntax/bindings.js'
import { isFunctionLiteral, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf, isBlockScoped, UNCERTAIN } from '../syntax/scopes.js'

/** A value in a box, because it may be `undefined`. */
export type Known = readonly [value: unknown]

const GLOBALS = new Map<string, Known>([
  ['undefined', [undefined]],
  ['NaN', [NaN]],
  ['Infinity', [Infinity]],
])

/** Looks through casts and through the names of constants. */
export function initializerOf(expression: ts.Expression, module: Module): ts.Expression {
  const seen = new Set<ts.Node>()
  let node = unwrap(expression)
  while (ts.isIdentifier(node)) {
    const declaration = declarationOf(node)
    if (!declaration || !ts.isVariableDeclaration(declaration) || seen.has(declaration)) break
    if (!isConstant(declaration, module) || isUsedTooEarly(node, declaration)) break
    // A function may be called before a `var` has its value, and would then see `undefined`.
    if (!isBlockScoped(declaration) && bodyOf(node) !== bodyOf(declaration)) break
    seen.add(declaration)
    node = unwrap(withoutExporting(declaration.initializer!))
  }
  return node
}

export function literalOf(node: ts.Node): Known | undefined {
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isNumericLiteral(node)) return [Number(node.text)]
  if (ts.isBigIntLiteral(node)) return [BigInt(node.text.slice(0, -1))]
  if (ts.isIdentifier(node)) return declarationOf(node) ? undefined : GLOBALS.get(node.text)
  if (node.kind === ts.SyntaxKind.NullKeyword) return [null]
  if (node.kind === ts.SyntaxKind.TrueKeyword) return [true]
  if (node.kind === ts.SyntaxKind.FalseKeyword) return [false]
  if (
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.MinusToken &&
    ts.isNumericLiteral(node.operand)
  ) {
    return [-Number(node.operand.text)]
  }
  return undefined
}

/** The literal that an expression is or names. For a constant in full, which may need other modules, ask a `Trace`. */
export function primitiveOf(expression: ts.Expression, module: Module): Known | undefined {
  return literalOf(initializerOf(expression, module))
}

export function isSurelyFunction(expression: ts.Expression, module: Module): boolean {
  const node = initializerOf(expression, module)
  if (!ts.isIdentifier(node)) return isFunctionLiteral(node)
  const declaration = declarationOf(node)
  return (
    declaration !== undefined && ts.isFunctionDeclaration(declaration) && !isReassigned(declaration, module)
  )
}

/** Whether evaluating an expression does nothing, and gives the same whatever runs before it. */
export function isInert(expression: ts.Expression, module: Module): boolean {
  const node = unwrap(expression)
  if (isFunctionLiteral(node) || primitiveOf(node, module)) return true
  if (!ts.isIdentifier(node)) return false
  const declaration = declarationOf(node)
  if (!declaration || declaration === UNCERTAIN || isReassigned(declaration, module)) return false
  return (
    !ts.isVariableDeclaration(declaration) || !declaration.initializer || !isUsedTooEarly(node, declaration)
  )
}

function isKeyType(type: ts.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.every(isKeyType)
  if (ts.isTypeReferenceNode(type)) return type.typeName.getText() === 'PropertyKey'
  if (ts.isTypeOperatorNode(type)) return type.operator === ts.SyntaxKind.KeyOfKeyword
  const { StringKeyword, NumberKeyword, SymbolKeyword, LiteralType, TemplateLiteralType } = ts.SyntaxKind
  return [StringKeyword, NumberKeyword, SymbolKeyword, LiteralType, TemplateLiteralType].includes(type.kind)
}

/** Whether a value is, by its form or its declared type, surely no function. */
export function isNeverFunction(expression: ts.Expression, module: Module): boolean {
  const node = initializerOf(expression, module)
  if (ts.isTemplateExpression(node) || ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return true
  if (ts.isBinaryExpression(node)) {
    const { PlusToken, PercentToken } = ts.SyntaxKind
    return node.operatorToken.kind >= PlusToken && node.operatorToken.kind <= PercentToken
  }
  const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined
  if (!declaration || !(ts.isParameter(declaration) || ts.isVariableDeclaration(declaration))) return false
  if (declaration.type) return isKeyType(declaration.type)
  return (
    module.isTypeScript &&
    declaration.initializer !== undefined &&
    ts.isNumericLiteral(declaration.initializer)
  )
}
