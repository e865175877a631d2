// A verb's own arguments, after the lens: how they are checked, and what their source tells about them.
import { checkOf, type Spelling } from '../../../codegen/src/door.js'
import { takesItems, type Verb, VERBS } from '../../../core/src/door.js'
import type { ResolvedSite } from '../lenses/resolve-site.js'
import { initializerOf, isSurelyFunction } from '../lenses/values.js'
import { isFunctionLiteral, parametersOf, propertiesOf, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import type { Use } from './arguments.js'

function argumentsAfterLens({ node, isDataLast }: ResolvedSite): ts.Expression[] {
  return node.arguments.slice(isDataLast ? 1 : 2)
}

/** Those of a data-last call, which checks them at once. */
export function verbUses(site: ResolvedSite, module: Module): Use[] {
  const { verb, node: call } = site
  const given = argumentsAfterLens(site)
  if (takesItems(verb))
    return given.slice(0, 1).map(node => ({ node, through: given.at(-1)!, hint: 'items', due: call.end }))
  return given.map((node, i) => {
    const hint = VERBS[verb].parameters[i]!
    const isSound =
      hint === 'update' ? isSurelyFunction(node, module) : ts.isObjectLiteralExpression(unwrap(node))
    return { node, hint, due: call.end, check: isSound ? undefined : checkOf(verb, hint)?.call }
  })
}

/** The verb's arguments as the runtime takes them, given the variables that hold them. */
export function passedOn(verb: Verb, variables: readonly string[]): string[] {
  return variables.map(variable => (takesItems(verb) ? `...${variable}` : variable))
}

/** Whether a callback plainly has no way to see a second argument. */
function takesOneArgument(expression: ts.Expression, module: Module): boolean {
  if (!isSurelyFunction(expression, module)) return false
  const node = initializerOf(expression, module)
  const callback = isFunctionLiteral(node)
    ? node
    : (declarationOf(node as ts.Identifier) as ts.FunctionDeclaration)
  const [first, second] = parametersOf(callback)
  if (!callback.body || second || first?.dotDotDotToken) return false
  // An escape could spell either name.
  return ts.isArrowFunction(callback) || !/\b(arguments|eval)\b|\\u/.test(callback.getText())
}

/** What the generator is to make of a site's verb. */
export function verbToGenerate(
  site: ResolvedSite,
  module: Module,
): { verb: Verb; fieldNames?: Spelling[] | undefined } {
  const { verb } = site
  const [first] = argumentsAfterLens(site)
  // Without its keys, `convert` differs from `over` in its types alone.
  if (verb === 'convert' && first && takesOneArgument(first, module)) return { verb: 'over' }
  const fields = VERBS[verb].parameters[0] === 'fields' && first ? propertiesOf(unwrap(first)) : undefined
  return { verb, fieldNames: fields && [...fields].map(([key, { isBare }]) => ({ key, isBare })) }
}
