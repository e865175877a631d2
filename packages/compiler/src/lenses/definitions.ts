import { ts } from 'ts-morph'
import { isConstant, isUsedTooEarly } from '../syntax/bindings.js'
import { isFunctionLiteral, memberOf, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import type { Context } from './context.js'
import type { Definition } from './imports.js'
import { quote, Unsure } from './unsure.js'

/** Follows constants that only rename something, and gives the definition at the end with its value. */
export async function trace(
  node: ts.Expression,
  module: Module,
  context: Context,
): Promise<[Definition | undefined, ts.Expression?]> {
  for (const seen = new Set<ts.Node>(); ;) {
    const definition = await context.imports.define(node, module)
    if (definition?.kind !== 'declared' || seen.has(definition.node)) return [definition]
    const { node: declaration } = definition
    if (isConstant(declaration) && isUsedTooEarly(node, declaration)) {
      throw new Unsure(`${quote(node)} is used before it is defined`, 'Move its definition up')
    }
    const value = isConstant(declaration)
      ? declaration.initializer
      : ts.isExportAssignment(declaration)
        ? declaration.expression
        : undefined
    if (!value || !(ts.isIdentifier(unwrap(value)) || memberOf(unwrap(value))))
      return value ? [definition, unwrap(value)] : [definition]
    seen.add(declaration)
    node = unwrap(value)
    module = definition.module
  }
}

/** What a name is, if it is not a constant. */
export function describe(node: ts.Expression, definition: Definition | undefined): string {
  const declaration = definition?.kind === 'declared' ? definition.node : undefined
  if (declaration && ts.isParameter(declaration)) return 'a parameter'
  if (declaration && ts.isBindingElement(declaration))
    return 'taken from an object or array, which can change'
  if (declaration && ts.isVariableDeclaration(declaration)) return 'a variable whose value can change'
  if (memberOf(node)) return 'a property, which can change'
  return ts.isLiteralExpression(node) || isFunctionLiteral(node) ? 'not a lens' : 'known only at run time'
}
