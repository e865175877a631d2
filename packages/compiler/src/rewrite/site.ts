// A site becomes a call of a function declared for it alone. Its run-time values stay where they are, as
// arguments, so their order, `await` and `this` mean what they did, and the function gets its own inline caches.
import { generate, localName, Names } from '../../../codegen/src/door.js'
import { fitsDataLast, takesItems, VERBS } from '../../../core/src/door.js'
import { tooDeep } from '../lenses/resolve-lens.js'
import type { ResolvedSite } from '../lenses/resolve-site.js'
import { unwrap } from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import type { Unsure } from '../unsure.js'
import { Arguments, declareFunction } from './arguments.js'
import { Operands } from './operands.js'
import type { Output } from './output.js'
import { printRecipe } from './recipe.js'
import { passedOn, verbToGenerate, verbUses } from './verb-arguments.js'

export function functionName({ verb, resolved: { lens, captures } }: ResolvedSite, output: Output): string {
  const standIns = new Set(captures.map(({ standIn }) => standIn))
  const words = lens.steps.flatMap(
    step => step.keys?.filter(key => typeof key === 'string' && !standIns.has(key)) ?? step.kind,
  )
  const parts = words.length > 0 ? (words as string[]).slice(0, 4) : ['lens']
  return output.name([verb, ...parts.map(localName)].join('_'))
}

/** The statement that hands the call to the runtime if any of `tests` holds. `around` places the lens among the arguments. */
function fallback(
  site: ResolvedSite,
  tests: readonly string[],
  around: (lens: string) => string[],
  [operands, args, names, output]: [Operands, Arguments, Names, Output],
): string[] {
  if (tests.length === 0) return []
  const lens = printRecipe(site.resolved, operands.received(args), args, names, output)
  return [
    `if (${tests.join(' || ')}) return ${output.imported('lensmith', site.verb)}(${around(lens).join(', ')})`,
  ]
}

/** Whether the call has as many arguments as its data-last form, and a first one that could be a lens. */
function mayBeDataLast({ verb, node }: ResolvedSite): boolean {
  const first = unwrap(node.arguments[0]!)
  const isData = ts.isObjectLiteralExpression(first) || ts.isArrayLiteralExpression(first)
  return fitsDataLast(verb, node.arguments.length) && !isData
}

function rewriteDataFirst(site: ResolvedSite, output: Output): Unsure | undefined {
  const { verb, node, resolved } = site
  const [given, , ...later] = node.arguments as unknown as [ts.Expression, ...ts.Expression[]]
  const names = new Names()
  const verbArgs =
    verb === 'get' && later.length === 0 ? [] : VERBS[verb].parameters.map(name => names.unique(name))
  const operands = new Operands(site)
  const hints = new Map([[given, 'data']])
  const args = new Arguments(
    { kept: [given, ...resolved.kept], uses: operands.uses, later, hints },
    names,
    output,
  )
  const data = args.variableOf(given)

  const isAmbiguous = mayBeDataLast(site)
  const tests = [
    ...operands.surprises(args),
    ...(isAmbiguous ? [`${output.imported('lensmith', 'isLens')}(${data})`] : []),
  ]
  const passed = passedOn(verb, isAmbiguous && !takesItems(verb) ? verbArgs.slice(0, later.length) : verbArgs)
  const handOver = fallback(site, tests, lens => [data, lens, ...passed], [operands, args, names, output])
  const { lines, variables, host } = operands.declare(args, names, output)
  const name = functionName(site, output)
  const source = generate(
    {
      ...verbToGenerate(site, output.module),
      lens: resolved.lens,
      name,
      parameters: [...args.entry.parameters, ...passedOn(verb, verbArgs)],
      prologue: [...args.entry.prologue, ...handOver, ...lines],
      data,
      args: verbArgs,
      operands: variables,
      taken: names.taken,
    },
    host,
  )
  if (source === undefined) return tooDeep()
  output.declare(source, site.callee)
  args.rewrite(node, name, later[0])
  return undefined
}

function rewriteDataLast(site: ResolvedSite, output: Output): Unsure | undefined {
  const { verb, node, resolved } = site
  const names = new Names()
  const data = names.unique('data')
  const operands = new Operands(site)
  const given = verbUses(site, output.module)
  const kept = [...resolved.kept, ...given.map(use => use.node)]
  const args = new Arguments({ kept, uses: [...operands.uses, ...given] }, names, output)
  const verbArgs = given.map(use => args.variableOf(use))

  const handOver = fallback(site, operands.surprises(args), lens => [lens, ...passedOn(verb, verbArgs)], [
    operands,
    args,
    names,
    output,
  ])
  const { lines, variables, host } = operands.declare(args, names, output)
  const name = functionName(site, output)
  const [run, parameters] = [`${name}$run`, [data, ...variables, ...verbArgs]]
  const source = generate(
    {
      ...verbToGenerate(site, output.module),
      lens: resolved.lens,
      name: run,
      parameters,
      data,
      args: verbArgs,
      operands: variables,
      taken: names.taken,
    },
    host,
  )
  if (source === undefined) return tooDeep()
  const body = [
    ...args.entry.prologue,
    ...handOver,
    ...lines,
    `return ${data} => ${run}(${parameters.join(', ')})`,
  ]
  output.declare(`${declareFunction(name, args.entry.parameters, body)}\n${source}`, site.callee)
  args.rewrite(node, name)
  return undefined
}

/** Gives the reason if the site has to stay as it is after all. */
export function rewriteSite(site: ResolvedSite, output: Output): Unsure | undefined {
  const unsure = (site.isDataLast ? rewriteDataLast : rewriteDataFirst)(site, output)
  if (!unsure) output.noteCompiled(site.resolved)
  return unsure
}
