// The imports of CommonJS: as people write them, and as tsc, esbuild, swc and Babel emit them.
import { memberOf, unwrap } from './expressions.js'
import { declarationOf } from './scopes.js'
import { ts } from './typescript.js'

/** These leave the exports of a module that was compiled from an ES module as they are. */
const INTEROP = /^(__import(Star|Default)|__toESM|_interop_?require_?(wildcard|default)|_export_star)$/i

export const isLibrary = (specifier: string): boolean => /^lensmith(\/[a-z]+)?$/.test(specifier)

/** Whether `node` is `require`, `exports` or `module` as Node provides it. */
export function isProvided(node: ts.Node, name: string): boolean {
  return ts.isIdentifier(node) && node.text === name && !declarationOf(node)
}

/** The name of the compiler's helper that is called: its own, tslib's, or one that swc imports as `name._`. */
export function helperCalledBy({ expression }: ts.CallExpression): string {
  const callee = unwrap(expression)
  const member = memberOf(callee)
  const named = member?.name === '_' ? member.object : callee
  return ts.isIdentifier(named) ? named.text : (member?.name ?? '')
}

function specifierGivenTo({ arguments: [only, other] }: ts.CallExpression): string | undefined {
  return only && !other && ts.isStringLiteralLike(only) ? only.text : undefined
}

/** The module whose exports `expression` is. */
export function requiredBy(expression: ts.Expression): string | undefined {
  const node = unwrap(expression)
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return undefined
  if (isProvided(node.expression, 'require')) return specifierGivenTo(node)
  const helper = helperCalledBy(node)
  const specifier = INTEROP.test(helper) ? requiredBy(node.arguments[0]!) : undefined
  // A second argument asks for Node's rule, under which the default export is the whole module.
  const isPlain = node.arguments.length === 1 || helper === '_export_star'
  return specifier !== undefined && (isPlain || isLibrary(specifier)) ? specifier : undefined
}

/** The module that `await import(…)` loads. */
export function awaitedBy(expression: ts.Expression): string | undefined {
  const node = unwrap(expression)
  const call = ts.isAwaitExpression(node) && unwrap(node.expression)
  const isImport = call && ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.ImportKeyword
  return isImport ? specifierGivenTo(call) : undefined
}

/** Looks through `__name(fn, 'name')` of esbuild, and so of tsx, and through `__importDefault(module)` of tsc. */
export function withoutHelper(node: ts.Expression): ts.Expression {
  const isTransparent =
    ts.isCallExpression(node) &&
    node.arguments.length > 0 &&
    /^__(name|importDefault)$/.test(helperCalledBy(node))
  return isTransparent ? unwrap(node.arguments[0]!) : node
}
