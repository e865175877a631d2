// How a rewritten module comes by the helpers that its generated code calls: in the way that it loads lensmith itself.
import { importDeclaredBy, referencesTo } from '../syntax/bindings.js'
import type { Module } from '../syntax/module.js'
import { isLibrary } from '../syntax/requires.js'
import { declarationsIn } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'

/** By module and by export, the local names. */
export type Imports = ReadonlyMap<string, ReadonlyMap<string, string>>

export const HELPERS = 'lensmith/internal'

const isDirective = (statement: ts.Statement): boolean =>
  ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)

function isInType(use: ts.Node): boolean {
  const { parent } = use
  return ts.isQualifiedName(parent) || ts.isTypeQueryNode(parent) || ts.isPartOfTypeNode(use)
}

/** An import of types is erased, marked or not, so it says nothing of the module's format. */
function formOf(module: Module): 'import' | 'import = require' | 'require' {
  const bindings = [...declarationsIn(module.source).values()].filter(
    binding =>
      isLibrary(importDeclaredBy(binding)?.specifier ?? '') && !referencesTo(binding, module).every(isInType),
  )
  if (bindings.some(binding => ts.findAncestor(binding, ts.isImportDeclaration))) return 'import'
  if (bindings.some(ts.isImportEqualsDeclaration)) return 'import = require'
  return module.identifiers.has('require') ? 'require' : 'import'
}

/**
 * The statements, on one line, and where they go: before all but the directives, since any module that is
 * loaded earlier may call back into this one. `freeName` gives a name that the module does not use.
 */
export function printImports(
  imports: Imports,
  module: Module,
  freeName: (base: string) => string,
  helpers = HELPERS,
): [position: number, code: string] {
  const form = formOf(module)
  const statements = Array.from(imports, ([specifier, names]) => {
    const list = Array.from(names, pair => pair.join(form === 'import' ? ' as ' : ': ')).join(', ')
    if (form === 'import') return `import { ${list} } from '${specifier === HELPERS ? helpers : specifier}'; `
    if (form === 'require') return `const { ${list} } = require('${specifier}'); `
    // In an ES module there is no `require`, but tsc makes one for this form.
    const whole = freeName('lens_module')
    return `import ${whole} = require('${specifier}'); const { ${list} } = ${whole}; `
  })
  const { component, source } = module
  return [
    component?.scripts[0]!.start ?? source.statements.find(statement => !isDirective(statement))!.getStart(),
    statements.join(''),
  ]
}
