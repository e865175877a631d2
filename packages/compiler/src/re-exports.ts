// Calls are found by their binding to an import of lensmith. So a module that passes a verb on hides every call
// that goes through it, and the files with those calls may not even mention the package.
import { VERBS } from '../../core/src/door.js'
import { initializerOf } from './lenses/values.js'
import { commonJsExports } from './modules/commonjs-exports.js'
import type { Finding } from './sites.js'
import { hasModifier, importDeclaredBy, importOf } from './syntax/bindings.js'
import { memberOf, unwrap } from './syntax/expressions.js'
import type { Module } from './syntax/module.js'
import { isProvided, requiredBy } from './syntax/requires.js'
import { ts } from './syntax/typescript.js'
import { Unsure } from './unsure.js'

const isVerb = (name: string): boolean => name === '*' || Object.hasOwn(VERBS, name)

/** The exports of lensmith that a value is, or has as members. */
function namesIn(expression: ts.Expression, module: Module): string[] {
  const node = unwrap(expression)
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.flatMap(property => {
      if (ts.isSpreadAssignment(property)) return namesIn(property.expression, module)
      if (ts.isPropertyAssignment(property)) return namesIn(property.initializer, module)
      return ts.isShorthandPropertyAssignment(property) ? namesIn(property.name, module) : []
    })
  }
  const member = memberOf(node)
  if (requiredBy(member?.object ?? node) === 'lensmith') return [member?.name ?? '*']
  const imported = importOf(node, module) ?? importOf(initializerOf(node, module), module)
  return imported?.specifier === 'lensmith' ? [imported.name] : []
}

function namesDeclared(
  { isTypeOnly, exportClause, moduleSpecifier }: ts.ExportDeclaration,
  module: Module,
): string[] {
  const from = (moduleSpecifier as ts.StringLiteral | undefined)?.text
  if (isTypeOnly || (from !== undefined && from !== 'lensmith')) return []
  if (!exportClause || ts.isNamespaceExport(exportClause)) return ['*']
  return exportClause.elements.flatMap(({ isTypeOnly, propertyName, name }) => {
    const original = propertyName ?? name
    return isTypeOnly ? [] : from ? [original.text] : namesIn(original, module)
  })
}

function isExportsObject(node: ts.Expression): boolean {
  const member = memberOf(node)
  return member
    ? member.name === 'exports' && isProvided(member.object, 'module')
    : isProvided(node, 'exports')
}

/** As CommonJS is written by hand: `module.exports = …` or `exports.name = …`. */
function namesAssigned(node: ts.Expression, module: Module): string[] {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return []
  const isExport = isExportsObject(node.left) || isExportsObject(memberOf(node.left)?.object ?? node.left)
  return isExport ? namesIn(node.right, module) : []
}

function namesExportedBy(statement: ts.Statement, module: Module): string[] {
  if (ts.isExportDeclaration(statement)) return namesDeclared(statement, module)
  if (ts.isExportAssignment(statement)) return namesIn(statement.expression, module)
  if (ts.isExpressionStatement(statement)) return namesAssigned(statement.expression, module)
  if (!ts.isVariableStatement(statement)) return []
  return statement.declarationList.declarations.flatMap(variable => {
    const { name, initializer } = variable
    if (!initializer || !hasModifier(variable, ts.ModifierFlags.Export)) return []
    if (!ts.isObjectBindingPattern(name)) return namesIn(initializer, module)
    const taken = name.elements.map(importDeclaredBy)
    return taken.flatMap(imported => (imported?.specifier === 'lensmith' ? imported.name : []))
  })
}

/** By statement, what a module passes on that a tool has turned into CommonJS. */
function namesOfCommonJs(module: Module): [ts.Node, string][] {
  const exports = ts.isExternalModule(module.source) ? undefined : commonJsExports(module)
  if (!exports) return []
  const star =
    exports.stars.includes('lensmith') && module.calls.find(call => requiredBy(call) === 'lensmith')
  const statementOf = (node: ts.Node): ts.Node =>
    ts.findAncestor(node, ({ parent }) => parent === module.source)!
  return [...exports.values.values(), star]
    .flatMap(value => value || [])
    .flatMap(value => namesIn(value, module).map((name): [ts.Node, string] => [statementOf(value), name]))
}

/** One for each statement. Its verb is the first that it passes on, or `*` for all. */
export function findReExports(module: Module): Finding[] {
  const converted = namesOfCommonJs(module)
  return module.source.statements.flatMap(statement => {
    const names = converted.flatMap(([at, name]) => (at === statement ? name : []))
    const verbs = [...new Set([...namesExportedBy(statement, module), ...names])].filter(isVerb)
    if (verbs.length === 0) return []
    const what = verbs.includes('*') ? 'all verbs' : verbs.map(verb => `\`${verb}\``).join(', ')
    const unsure = new Unsure(
      `This re-exports ${what}, and a call that goes through it is neither compiled nor listed`,
      "Import verbs from 'lensmith' where they are called, and re-export only steps and lenses",
    )
    return { verb: verbs[0]!, node: statement, start: statement.getStart(), unsure }
  })
}
