// Compiled sites no longer need their lens constants, but a bundler cannot know that building one has no
// effects. Left alone, the constants would keep the interpreter in the bundle. They are only marked as pure and
// never replaced, so a use that the compiler has not seen still finds its lens.
import { constructorFor } from '../lenses/constructors.js'
import { frozenBy, isGroup } from '../lenses/groups.js'
import { resolveLens } from '../lenses/resolve-lens.js'
import { isSurelyFunction } from '../lenses/values.js'
import { settled, type Waiting } from '../modules/pending.js'
import type { Project } from '../modules/project.js'
import { importOf } from '../syntax/bindings.js'
import { memberOf, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { ts } from '../syntax/typescript.js'
import { Unsure } from '../unsure.js'
import type { Output } from './output.js'

/** A cheap test, so that no other module is read for the sake of a constant that is no lens. */
function looksLikeLens(expression: ts.Expression, module: Module): boolean {
  for (let node = unwrap(expression); ts.isCallExpression(node);) {
    const callee = unwrap(node.expression)
    const imported = importOf(callee, module)
    if (imported && constructorFor(imported.specifier, imported.name)) return true
    const member = memberOf(callee)
    if (member?.name !== 'to') return false
    if (node.arguments.some(argument => looksLikeLens(argument, module))) return true
    node = member.object
  }
  return false
}

function isName(expression: ts.Expression): boolean {
  const node = unwrap(expression)
  const member = memberOf(node)
  return member ? isName(member.object) : ts.isIdentifier(node)
}

/** Whether building the lens can neither throw nor do anything else. */
function isPure(expression: ts.Expression, module: Module, project: Project): boolean {
  const resolved = resolveLens(expression, module, project)
  if (resolved instanceof Unsure || resolved.captures.some(capture => capture.check)) return false
  const carriers = new Set(resolved.captures.filter(capture => capture.carried).map(({ node }) => node))
  return resolved.kept.every(
    node =>
      isSurelyFunction(node, module) || (carriers.has(node) ? isName(node) : ts.isIdentifier(unwrap(node))),
  )
}

/** Marks the lens that `expression` is, or those in the group that it is. Gives whether it marked any. */
function* mark(expression: ts.Expression, project: Project, output: Output): Waiting<boolean> {
  const { module } = output
  const node = unwrap(expression)
  const group = frozenBy(node) ?? node
  if (isGroup(group)) {
    const members = ts.isArrayLiteralExpression(group)
      ? group.elements
      : group.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer)
    let isMarked = false
    for (const member of members) if (yield* mark(member, project, output)) isMarked = true
    if (isMarked && group !== node) output.wrap(node, '/* @__PURE__ */ ', '')
    return isMarked
  }
  const isCandidate = output.constants.has(node) || looksLikeLens(node, module)
  if (!isCandidate || !(yield* settled(() => isPure(node, module, project)))) return false
  // A mark covers one call and not those among its arguments, so the whole is made one call.
  output.wrap(node, '/* @__PURE__ */ (() => ', ')()')
  return true
}

export function* markConstants(project: Project, output: Output): Waiting<void> {
  const { variables, source } = output.module
  const exported = source.statements.filter(ts.isExportAssignment).map(({ expression }) => expression)
  for (const expression of [...variables.map(({ initializer }) => initializer), ...exported])
    if (expression) yield* mark(expression, project, output)
}
