// Questions about names that can be answered within one module.
import { ts } from 'ts-morph'
import { isAssigned, memberOf } from './expressions.js'
import type { Module } from './module.js'
import { declarationOf, declarationsIn } from './scopes.js'

export interface Import {
  readonly specifier: string
  /** `*` for the namespace. */
  readonly name: string
}

export function importDeclaredBy(declaration: ts.Node | undefined): Import | undefined {
  if (!declaration) return undefined
  let name: string
  if (ts.isImportSpecifier(declaration)) name = (declaration.propertyName ?? declaration.name).text
  else if (ts.isNamespaceImport(declaration)) name = '*'
  else if (ts.isImportClause(declaration)) name = 'default'
  else return undefined
  const { moduleSpecifier, attributes } = ts.findAncestor(declaration, ts.isImportDeclaration)!
  // With attributes, the file is not loaded as the script that it seems to be.
  return attributes ? undefined : { specifier: (moduleSpecifier as ts.StringLiteral).text, name }
}

/** The import that `name` or `namespace.name` stands for. */
export function importOf(node: ts.Expression, module: Module): Import | undefined {
  const member = memberOf(node)
  const root = member?.object ?? node
  // Most calls are ruled out by the first test, which looks into no inner scope.
  if (!ts.isIdentifier(root) || !importDeclaredBy(declarationsIn(module.source).get(root.text)))
    return undefined
  const imported = importDeclaredBy(declarationOf(root))
  if (!member) return imported
  return imported?.name === '*' ? { specifier: imported.specifier, name: member.name } : undefined
}

export type Constant = ts.VariableDeclaration & { name: ts.Identifier; initializer: ts.Expression }

export function isConstant(declaration: ts.Node | undefined): declaration is Constant {
  return (
    declaration !== undefined &&
    ts.isVariableDeclaration(declaration) &&
    (declaration.parent.flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const &&
    ts.isIdentifier(declaration.name) &&
    declaration.initializer !== undefined
  )
}

/** Whether an identifier refers to a variable, unlike the name of a property or a declaration. */
export function isReference(identifier: ts.Identifier): boolean {
  const parent = identifier.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node }
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true
  return parent.name !== identifier && parent.propertyName !== identifier
}

export function referencesTo(
  declaration: ts.Node & { name?: ts.Node | undefined },
  module: Module,
): ts.Identifier[] {
  const uses =
    declaration.name && ts.isIdentifier(declaration.name)
      ? module.identifiers.get(declaration.name.text)!
      : []
  return uses.filter(use => isReference(use) && declarationOf(use) === declaration)
}

export function isReassigned(
  declaration: ts.FunctionDeclaration | ts.ParameterDeclaration,
  module: Module,
): boolean {
  const uses =
    declaration.name && ts.isIdentifier(declaration.name)
      ? module.identifiers.get(declaration.name.text)!
      : []
  return uses.some(use => isAssigned(use) && declarationOf(use) === declaration)
}

/** Whether `use` surely runs before the constant has its value, and so throws. */
export function isUsedTooEarly(use: ts.Node, constant: Constant): boolean {
  const bodyOf = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(node, ancestor => ts.isFunctionLike(ancestor) || ts.isPropertyDeclaration(ancestor))
  return (
    use.getSourceFile() === constant.getSourceFile() &&
    use.pos < constant.end &&
    bodyOf(use) === bodyOf(constant)
  )
}
