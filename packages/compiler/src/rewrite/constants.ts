// Compiled sites no longer need their lens constants, but a bundler cannot know that building one has no
// effects. Left alone, the constants would keep the interpreter in the bundle.
import { ts } from 'ts-morph'
import { constructorFor } from '../lenses/constructors.js'
import type { Imports } from '../lenses/imports.js'
import { resolveExpression } from '../lenses/resolve-lens.js'
import { Unsure } from '../lenses/unsure.js'
import { initializerOf } from '../lenses/values.js'
import { type Constant, importOf, isConstant, referencesTo } from '../syntax/bindings.js'
import { isFunctionLiteral, memberOf, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf } from '../syntax/scopes.js'
import type { Output } from './output.js'
import { referencesOutside } from './references.js'

/** A cheap test, so that no other module is read for the sake of a constant that is no lens. */
function looksLikeLens(expression: ts.Expression, module: Module): boolean {
  const node = unwrap(expression)
  if (!ts.isCallExpression(node)) return false
  const callee = unwrap(node.expression)
  const imported = importOf(callee, module)
  if (imported && constructorFor(imported.specifier, imported.name)) return true
  const member = memberOf(callee)
  return member?.name === 'to' && [member.object, ...node.arguments].some(part => looksLikeLens(part, module))
}

/** Whether building the lens can neither throw nor do anything else. */
async function isPure(expression: ts.Expression, module: Module, imports: Imports): Promise<boolean> {
  const resolved = await resolveExpression(expression, module, imports)
  if (resolved instanceof Unsure) return false
  const isInert = (node: ts.Expression): boolean =>
    isFunctionLiteral(initializerOf(node)) || ts.isIdentifier(unwrap(node))
  return (
    resolved.holes.every(hole => !hole.check || (hole.address && isInert(hole.node))) &&
    resolved.kept.every(isInert)
  )
}

function isNeeded(constant: Constant, output: Output): boolean {
  const { module, dropped } = output
  if (ts.getCombinedModifierFlags(constant) & ts.ModifierFlags.Export || module.identifiers.has('eval'))
    return true
  return referencesTo(constant, module).some(reference => !dropped.has(reference))
}

function markPure(expression: ts.Expression, output: Output): void {
  // A mark covers one call and not those among its arguments, so the whole is made one call.
  output.wrap(expression, '/* @__PURE__ */ (() => ', ')()')
}

export async function releaseConstants(module: Module, imports: Imports, output: Output): Promise<void> {
  const compiledAway = new Set([...output.dropped].map(declarationOf))
  // Last first: dropping one constant may free those that it was made from.
  for (const constant of module.variables.filter(isConstant).sort((a, b) => b.pos - a.pos)) {
    const { initializer } = constant
    const isCandidate =
      ts.isCallExpression(unwrap(initializer)) &&
      (compiledAway.has(constant) || looksLikeLens(initializer, module))
    if (!isCandidate || !(await isPure(initializer, module, imports))) continue
    if (compiledAway.has(constant) && !isNeeded(constant, output)) {
      output.replace(initializer.getStart(), initializer.end, '/* compiled away */ null')
      for (const reference of referencesOutside(initializer, [])) {
        output.dropped.add(reference)
        compiledAway.add(declarationOf(reference))
      }
    } else if (constant.parent.parent.parent === module.source) markPure(initializer, output)
  }

  for (const statement of module.source.statements) {
    if (!ts.isExportAssignment(statement) || !looksLikeLens(statement.expression, module)) continue
    if (await isPure(statement.expression, module, imports)) markPure(statement.expression, output)
  }
}
