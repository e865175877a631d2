// `compile(lens)` at build time. The lens is still built where it stands, to be printed, composed and interpreted
// by the rarer verbs. The call gives it generated code for the others, which takes its run-time values from it.
import { Names } from '../../../codegen/src/door.js'
import { type Verb, VERBS } from '../../../core/src/door.js'
import type { Resolved } from '../lenses/resolve-lens.js'
import { hasEval, hasModifier, importDeclaredBy, referencesTo } from '../syntax/bindings.js'
import { unwrap, within } from '../syntax/expressions.js'
import { declarationsIn } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import { Arguments, declareFunction } from './arguments.js'
import type { Output } from './output.js'
import { Runners } from './runners.js'
import { functionName } from './site.js'
import { Variants } from './variants.js'

const PREBUILT = (Object.keys(VERBS) as Verb[]).filter(verb => VERBS[verb].isPrebuilt)

/** Throws `Unsure` if the call has to stay as it is after all. */
export function rewriteCompile(call: ts.CallExpression, resolved: readonly Resolved[], output: Output): void {
  const names = new Names()
  const { root } = resolved[0]!
  const variants = new Variants('get', resolved, names, output)
  const args = new Arguments({ ...variants.outermost, hints: new Map([[root, 'lens']]) }, names, output)
  const [lens, data] = [args.variableOf(root), names.unique('data')]
  const runners = new Runners(functionName({ verb: 'compile', resolved: resolved[0]! }, output), data, names)
  const parameters = new Map(
    PREBUILT.map(verb => [verb, VERBS[verb].parameters.map(name => names.unique(name))]),
  )

  const body = variants.dispatch(args, {
    handOver: () => `return ${lens}`,
    run: (variant, operands) => [
      ...operands.lines,
      `return ${output.helper('withVerbs')}(${lens}, {`,
      ...Array.from(parameters, ([verb, given]) => {
        const { name, call } = runners.add({ verb, isForValue: true }, variant, operands, given, verb)
        const closure = `(${[data, ...given].join(', ')}) => ${call}`
        return `  ${verb}: ${operands.variables.length > 0 ? closure : name},`
      }),
      '})',
    ],
  })
  const entry = declareFunction(runners.name, [lens], [...args.entry.prologue, ...body])
  output.declare([entry, ...runners.sources].join('\n'), call)
  args.rewrite(call, runners.name)
}

/** Where nothing shakes the tree, an import that is no longer used would still load the generator. */
export function dropUnusedJit(rewritten: readonly ts.CallExpression[], output: Output): void {
  const { module } = output
  if (rewritten.length === 0 || hasEval(module)) return
  const isGone = (use: ts.Node): boolean => rewritten.some(call => within(use, unwrap(call.expression)))
  const byStatement = new Map<ts.Node, ts.Node[]>()
  for (const binding of declarationsIn(module.source).values()) {
    const statement = ts.findAncestor(binding, ({ parent }) => parent === module.source)
    if (statement) byStatement.set(statement, [...(byStatement.get(statement) ?? []), binding])
  }
  const isUnusedJit = (binding: ts.Node): boolean =>
    importDeclaredBy(binding)?.specifier === 'lensmith/jit' &&
    !hasModifier(binding, ts.ModifierFlags.Export) &&
    referencesTo(binding, module).every(isGone)
  for (const [statement, bindings] of byStatement)
    if (bindings.every(isUnusedJit)) output.replace(statement.getStart(), statement.end, ';')
}
