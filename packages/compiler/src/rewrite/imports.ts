// How a rewritten module comes by the helpers that its generated code calls.
import type { Module } from '../syntax/module.js'
import { isLibrary } from '../syntax/requires.js'
import { ts } from '../syntax/typescript.js'

/** By module and by export, the local names. */
export type Imports = ReadonlyMap<string, ReadonlyMap<string, string>>

export const HELPERS = 'lensmith/internal'

const isDirective = (statement: ts.Statement): boolean =>
  ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)

const importsLibrary = (statement: ts.Statement): boolean =>
  ts.isImportDeclaration(statement) && isLibrary((statement.moduleSpecifier as ts.StringLiteral).text)

/** The statements, on one line, and where they go. Directives stay first. */
export function printImports(
  imports: Imports,
  { source, component }: Module,
  helpers = HELPERS,
): [position: number, code: string] {
  const print = (line: (specifier: string, names: [string, string][]) => string): string =>
    Array.from(imports, ([specifier, names]) => line(specifier, [...names])).join('')

  const beside = source.statements.find(importsLibrary)
  if (beside) {
    const code = print((specifier, names) => {
      const list = names.map(([name, local]) => `${name} as ${local}`).join(', ')
      return `import { ${list} } from '${specifier === HELPERS ? helpers : specifier}'; `
    })
    return [component?.scripts[0]!.start ?? beside.getStart(), code]
  }
  // A `require` is not hoisted, and a cycle may call into this module as soon as it requires another.
  const code = print((specifier, names) => {
    const list = names.map(([name, local]) => `${name}: ${local}`).join(', ')
    return `const { ${list} } = require('${specifier}'); `
  })
  return [
    component?.scripts[0]!.start ?? source.statements.find(statement => !isDirective(statement))!.getStart(),
    code,
  ]
}
