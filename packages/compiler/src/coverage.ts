// A coverage report must read the same with the plugin as without it.
import { constructorFor } from './lenses/constructors.js'
import type { Resolved } from './lenses/resolve-lens.js'
import { importOf } from './syntax/bindings.js'
import { memberOf, unwrap } from './syntax/expressions.js'
import type { Module } from './syntax/module.js'
import { descend } from './syntax/scopes.js'
import { ts } from './syntax/typescript.js'

/** Whether coverage counts the node itself, as a function or a branch, or a function that it calls. */
function isCounted(node: ts.Node, module: Module): boolean {
  if (!ts.isCallExpression(node))
    return ts.isFunctionLike(node) || ts.isConditionalExpression(node) || ts.isBinaryExpression(node)
  const callee = unwrap(node.expression)
  const imported = importOf(callee, module)
  return imported ? !constructorFor(imported.specifier, imported.name) : memberOf(callee)?.name !== 'to'
}

/**
 * Whether compiling the lens would take code of the user's out of the run, as `userAt(id)` and `path(s => s.name)`
 * would. Under coverage such a site runs as written, or a tested function would be reported as never called.
 */
export function skipsCountedCode({ root, kept }: Resolved, module: Module): boolean {
  const stillRun = new Set<ts.Node>(kept)
  if (stillRun.has(root)) return false
  let isFound = isCounted(root, module)
  descend(root, node => {
    if (stillRun.has(node) || ts.isTypeNode(node)) return false
    isFound ||= isCounted(node, module)
    return !isFound
  })
  return isFound
}
