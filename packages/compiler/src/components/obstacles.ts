// What can keep a site in a component from compiling, whatever its lens.
import { referencesOutside } from '../rewrite/references.js'
import type { Module } from '../syntax/module.js'
import { declarationsIn } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import { quote, Unsure } from '../unsure.js'
import { pieceAt } from './component.js'

const VUE_MACROS = /^(define(Props|Emits|Model|Options)|withDefaults)$/

/** Vue moves the arguments of its macros out of `setup`, away from the generated functions. */
function isMacro(node: ts.Node): boolean {
  const call = ts.isVariableDeclaration(node) ? node.initializer : node
  return call !== undefined && ts.isCallExpression(call) && VUE_MACROS.test(call.expression.getText())
}

export function obstacleInComponent(
  call: ts.CallExpression,
  { component, source, text }: Module,
): Unsure | undefined {
  if (!component) return undefined
  const piece = pieceAt(component, call.getStart())
  if (!piece) {
    return component.isSetupOnly && ts.findAncestor(call, isMacro)
      ? new Unsure('Vue moves this code out of <script setup>', 'Call a function of another module here')
      : undefined
  }
  const isUnquoted = piece.isInAttribute && text[piece.start - 1] === '='
  if (isUnquoted || text.slice(piece.start, piece.end) !== piece.code)
    return new Unsure(
      'The expression has character references, or no quotes around it',
      'Write it plainly, in quotes',
    )
  const shadowed = referencesOutside(call, []).find(
    ({ text: name }) => component.declared.includes(name) && declarationsIn(source).has(name),
  )
  return (
    shadowed && new Unsure(`${quote(shadowed)} is declared in both the template and the script`, 'Rename one')
  )
}
