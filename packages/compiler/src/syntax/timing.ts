// Whether a function could run before a constant that it uses has its value.
import { bodyOf, builtInMethod, referencesTo, rootOf, type Variable } from './bindings.js'
import type { Module } from './module.js'
import { ts } from './typescript.js'

/** The declaration by whose name alone a function can be reached, if nothing else gets hold of it. */
function ownerOf(fn: ts.Node): ts.Node | undefined {
  const isOwner = (node: ts.Node): boolean =>
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isExportAssignment(node) ||
    (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name))
  const mayRunIt = (node: ts.Node): boolean =>
    ts.isCallExpression(node)
      ? builtInMethod(node.expression) !== 'freeze'
      : ts.isCallLikeExpression(node) || ts.isBinaryExpression(node) || ts.isStatement(node)
  return ts.findAncestor(fn, node => isOwner(node) || (mayRunIt(node) && 'quit'))
}

/** Only this module is looked at, so a call that comes in through an import cycle is not foreseen. */
export function mayRunBefore(
  use: ts.Node,
  variable: Variable,
  module: Module,
  seen = new Set<ts.Node>(),
): boolean {
  const declaration = rootOf(variable)
  const home = bodyOf(declaration)
  let fn: ts.Node | undefined
  for (let body = bodyOf(use); body && body !== home; body = bodyOf(body.parent)) fn = body
  if (!fn) return use.pos < declaration.end && !ts.isExportSpecifier(use.parent)
  if (!ts.isFunctionDeclaration(fn) && fn.pos >= declaration.end) return false
  const owner = ownerOf(fn)
  if (!owner) return true
  if (seen.has(owner)) return false
  seen.add(owner)
  return referencesTo(owner, module).some(reference => mayRunBefore(reference, variable, module, seen))
}
