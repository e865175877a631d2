// The exports of an ES module that tsc, esbuild, swc or Babel has turned into CommonJS. Its importers were ES
// modules too, and so cannot assign to them. Nothing like that is known of CommonJS that was written by hand.
import { builtInMethod, importOf, isReference } from '../syntax/bindings.js'
import { isAssigned, isFunctionLiteral, keyOf, memberOf, returnedBy, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { helperCalledBy, isProvided, requiredBy } from '../syntax/requires.js'
import { ts } from '../syntax/typescript.js'

export interface CommonJsExports {
  /** The value of each export, or `undefined` for one that can change. */
  readonly values: Map<string, ts.Expression | undefined>
  /** The modules whose exports are passed on. */
  readonly stars: string[]
}

/** Tells the text of a barrel from that of a module which must mention each name that it exports. */
export const PASSES_ALL_ON = /export\s*\*|__exportStar|__reExport|_export_star|key in exports/

const known = new WeakMap<Module, CommonJsExports | undefined>()

function add({ values }: CommonJsExports, name: string, value: ts.Expression | undefined): void {
  values.set(name, values.has(name) ? undefined : value)
}

const isPlainAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken

/** Whether `node` is evaluated once, when the module loads. */
function isAtTop(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isExpressionStatement(parent) || ts.isVariableStatement(parent))
    return ts.isSourceFile(parent.parent)
  const passesOn =
    ts.isVariableDeclaration(parent) ||
    ts.isVariableDeclarationList(parent) ||
    (isPlainAssignment(parent) && parent.right === node) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken)
  return passesOn && isAtTop(parent)
}

/** `value`, of `exports.a = exports.b = value`. Babel exports a variable so, in its initializer. */
export function withoutExporting(node: ts.Expression): ts.Expression {
  if (!isPlainAssignment(node)) return node
  const target = memberOf(node.left)
  return target && isProvided(target.object, 'exports') ? withoutExporting(node.right) : node
}

/** `exports.name`, which may be written to. */
function readMember(access: ts.Node, name: string, into: CommonJsExports): void {
  const { parent } = access
  if (!isAssigned(access) && !ts.isDeleteExpression(parent)) return
  if (!isPlainAssignment(parent)) return add(into, name, undefined)
  const value = withoutExporting(parent.right)
  // tsc first announces all the names: `exports.b = exports.a = void 0`.
  if (ts.isVoidExpression(value) && isAtTop(parent) && !into.values.has(name)) return
  add(into, name, isAtTop(parent) ? value : undefined)
}

/** What `name: () => value` or `get name() { return value }` gives. */
function gottenBy(property: ts.Node | undefined): ts.Expression | undefined {
  if (property && ts.isGetAccessorDeclaration(property)) return returnedBy(property)
  const getter = property && ts.isPropertyAssignment(property) && property.initializer
  return getter && isFunctionLiteral(getter) ? returnedBy(getter) : undefined
}

/** A call that is given the exports. Says whether it is one whose effect is known. */
function readCall(call: ts.CallExpression, into: CommonJsExports): boolean {
  const [first, second, third] = call.arguments
  const helper = helperCalledBy(call)
  if (/^(__exportStar|_export_star|__reExport)$/.test(helper)) {
    const specifier = requiredBy(helper === '__reExport' ? second! : first!)
    if (specifier !== undefined) into.stars.push(specifier)
    return specifier !== undefined
  }
  if (!second || !isAtTop(call)) return false
  if (/^__?export$/.test(helper) && ts.isObjectLiteralExpression(second)) {
    for (const property of second.properties)
      add(into, keyOf(property.name ?? property) ?? '', gottenBy(property))
    return true
  }
  if (builtInMethod(call.expression) !== 'defineProperty' || !ts.isStringLiteralLike(second)) return false
  const descriptor = third && ts.isObjectLiteralExpression(third) ? third.properties : []
  add(into, second.text, gottenBy(descriptor.find(({ name }) => name && keyOf(name) === 'get')))
  return true
}

/**
 * The module whose exports are passed on by the loop that `use` stands in. Babel has no helper for `export *`, and
 * writes `Object.keys(_lenses).forEach(function (key) { … if (key in exports && exports[key] === _lenses[key]) … })`.
 */
function starAround(use: ts.Node, module: Module): string | undefined {
  const loop = ts.findAncestor(use, ts.isFunctionExpression)?.parent
  if (!loop || !ts.isCallExpression(loop) || !isAtTop(loop)) return undefined
  const keys = memberOf(loop.expression)?.object
  const from =
    keys && ts.isCallExpression(keys) && builtInMethod(keys.expression) === 'keys' && keys.arguments[0]
  if (!from || !loop.getText().includes(`key in exports && exports[key] === ${from.getText()}[key]`))
    return undefined
  const imported = importOf(from, module)
  return imported?.name === '*' ? imported.specifier : undefined
}

/** esbuild gathers the exports in an object of its own: `module.exports = __toCommonJS(name_exports)`. */
function gatheringCall({ source }: Module): ts.CallExpression | undefined {
  return source.statements
    .flatMap(statement => (ts.isExpressionStatement(statement) ? [statement.expression] : []))
    .flatMap(node =>
      isPlainAssignment(node) && node.left.getText() === 'module.exports' ? [node.right] : [],
    )
    .filter(ts.isCallExpression)
    .find(call => helperCalledBy(call) === '__toCommonJS')
}

function gather(module: Module): CommonJsExports | undefined {
  const usesOf = (name: string): ts.Identifier[] => module.identifiers.get(name)?.filter(isReference) ?? []
  const gathering = gatheringCall(module)
  const isReplaced = usesOf('module').some(
    use => isProvided(use, 'module') && memberOf(use.parent)?.name === 'exports',
  )
  if (isReplaced && !gathering) return undefined

  const found: CommonJsExports = { values: new Map(), stars: [] }
  const uses = gathering
    ? usesOf(gathering.arguments[0]!.getText())
    : usesOf('exports').filter(use => isProvided(use, 'exports'))
  for (const use of uses.sort((a, b) => a.pos - b.pos)) {
    const { parent } = use
    const member = memberOf(parent)
    if (member && unwrap(member.object) === use) readMember(parent, member.name, found)
    else if (parent !== gathering && !(ts.isCallExpression(parent) && readCall(parent, found))) {
      const star = starAround(use, module)
      if (star === undefined) return undefined
      if (!found.stars.includes(star)) found.stars.push(star)
    }
  }
  return gathering || found.values.has('__esModule') ? found : undefined
}

/** `undefined` unless the module is such output, and uses its exports in no other way. */
export function commonJsExports(module: Module): CommonJsExports | undefined {
  if (!known.has(module)) known.set(module, gather(module))
  return known.get(module)
}
