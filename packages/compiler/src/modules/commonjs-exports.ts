// The exports of an ES module that tsc, esbuild or swc has turned into CommonJS. Its importers were ES modules
// too, and so cannot assign to them. Nothing like that is known of CommonJS that was written by hand.
import { builtInMethod, isReference } from '../syntax/bindings.js'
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
export const PASSES_ALL_ON = /export\s*\*|__exportStar|__reExport|_export_star/

const known = new WeakMap<Module, CommonJsExports | undefined>()

function add({ values }: CommonJsExports, name: string, value: ts.Expression | undefined): void {
  values.set(name, values.has(name) ? undefined : value)
}

const isPlainAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken

/** Whether `node` is evaluated once, when the module loads. */
function isAtTop(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isExpressionStatement(parent)) return ts.isSourceFile(parent.parent)
  return (
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken && isAtTop(parent)
  )
}

/** `exports.name`, which may be written to. */
function readMember(access: ts.Node, name: string, into: CommonJsExports): void {
  const { parent } = access
  if (!isAssigned(access) && !ts.isDeleteExpression(parent)) return
  if (!isPlainAssignment(parent)) return add(into, name, undefined)
  let value = parent.right
  while (isPlainAssignment(value)) value = value.right
  // tsc first announces all the names: `exports.b = exports.a = void 0`.
  let chain: ts.Node = parent
  while (isPlainAssignment(chain.parent)) chain = chain.parent
  if (ts.isVoidExpression(value) && isAtTop(chain) && !into.values.has(name)) return
  add(into, name, isAtTop(parent) ? parent.right : undefined)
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
    else if (parent !== gathering && !(ts.isCallExpression(parent) && readCall(parent, found)))
      return undefined
  }
  return gathering || found.values.has('__esModule') ? found : undefined
}

/** `undefined` unless the module is such output, and uses its exports in no other way. */
export function commonJsExports(module: Module): CommonJsExports | undefined {
  if (!known.has(module)) known.set(module, gather(module))
  return known.get(module)
}
