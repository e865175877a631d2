// A site becomes a call of a function declared for it alone. Its run-time values stay where they are, as
// arguments, so their order, `await` and `this` mean what they did, and the function gets its own inline caches.
import { generate, localName, Names } from '../../../codegen/src/door.js'
import { fitsDataLast, takesItems, VERBS } from '../../../core/src/door.js'
import { type Resolved, tooDeep } from '../lenses/resolve-lens.js'
import type { ResolvedSite } from '../lenses/resolve-site.js'
import { unwrap } from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import { Arguments, declareFunction } from './arguments.js'
import type { Declared } from './operands.js'
import type { Output } from './output.js'
import { Runners } from './runners.js'
import { Variants } from './variants.js'
import { passedOn, verbToGenerate, verbUses } from './verb-arguments.js'

export function functionName(
  { verb, resolved }: { verb: string; resolved: Resolved },
  output: Output,
): string {
  const standIns = new Set(resolved.captures.map(({ standIn }) => standIn))
  const words = resolved.lens.steps.flatMap(
    step => step.keys?.filter(key => typeof key === 'string' && !standIns.has(key)) ?? step.kind,
  )
  const parts = words.length > 0 ? (words as string[]).slice(0, 4) : ['lens']
  return output.name([verb, ...parts.map(localName)].join('_'))
}

/** Whether the call has as many arguments as its data-last form, and a first one that could be a lens. */
function mayBeDataLast({ verb, node }: ResolvedSite): boolean {
  const first = unwrap(node.arguments[0]!)
  const isData = ts.isObjectLiteralExpression(first) || ts.isArrayLiteralExpression(first)
  return fitsDataLast(verb, node.arguments.length) && !isData
}

function rewriteDataFirst(site: ResolvedSite, output: Output): void {
  const { verb, node } = site
  const [given, , ...later] = node.arguments as unknown as [ts.Expression, ...ts.Expression[]]
  const names = new Names()
  const verbArgs =
    verb === 'get' && later.length === 0 ? [] : VERBS[verb].parameters.map(name => names.unique(name))
  const variants = new Variants(verb, site.variants, names, output)
  const { kept, uses, hints } = variants.outermost
  const args = new Arguments(
    { kept: [given, ...kept], uses, later, hints: new Map([[given, 'data'], ...hints]) },
    names,
    output,
  )
  const data = args.variableOf(given)
  const parameters = [...args.entry.parameters, ...passedOn(verb, verbArgs)]
  const name = functionName(site, output)

  const isAmbiguous = mayBeDataLast(site)
  const passed = passedOn(verb, isAmbiguous && !takesItems(verb) ? verbArgs.slice(0, later.length) : verbArgs)
  const generated = verbToGenerate(site, output.module)
  const runners = new Runners(name, data, names)
  let only: Declared | undefined
  const body = variants.dispatch(args, {
    surprises: isAmbiguous ? [`${output.imported('lensmith', 'isLens')}(${data})`] : [],
    handOver: lens => `return ${output.imported('lensmith', verb)}(${[data, lens, ...passed].join(', ')})`,
    run(variant, operands) {
      if (site.variants.length > 1)
        return [...operands.lines, `return ${runners.add(generated, variant, operands, verbArgs).call}`]
      only = operands
      return operands.lines
    },
  })
  const prologue = [...args.entry.prologue, ...body]

  // The code for an only variant follows in the same function.
  const request = { ...generated, lens: site.resolved.lens, name, parameters, prologue, data, args: verbArgs }
  const entry = only
    ? generate({ ...request, operands: only.variables, taken: names.taken }, only.host)
    : declareFunction(name, parameters, prologue)
  if (entry === undefined) throw tooDeep()
  output.declare([entry, ...runners.sources].join('\n'), site.callee)
  args.rewrite(node, name, later[0])
  variants.rewriteArms()
}

function rewriteDataLast(site: ResolvedSite, output: Output): void {
  const { verb, node } = site
  const names = new Names()
  const data = names.unique('data')
  const variants = new Variants(verb, site.variants, names, output)
  const { kept, uses, hints } = variants.outermost
  const given = verbUses(site, output.module)
  const args = new Arguments(
    { kept: [...kept, ...given.map(use => use.node)], uses: [...uses, ...given], hints },
    names,
    output,
  )
  const verbArgs = given.map(use => args.variableOf(use))

  const generated = verbToGenerate(site, output.module)
  const runners = new Runners(functionName(site, output), data, names)
  const body = variants.dispatch(args, {
    handOver: lens =>
      `return ${output.imported('lensmith', verb)}(${[lens, ...passedOn(verb, verbArgs)].join(', ')})`,
    run: (variant, operands) => [
      ...operands.lines,
      `return ${data} => ${runners.add(generated, variant, operands, verbArgs).call}`,
    ],
  })
  const entry = declareFunction(runners.name, args.entry.parameters, [...args.entry.prologue, ...body])
  output.declare([entry, ...runners.sources].join('\n'), site.callee)
  args.rewrite(node, runners.name)
  variants.rewriteArms()
}

/** Throws `Unsure` if the site has to stay as it is after all. */
export function rewriteSite(site: ResolvedSite, output: Output): void {
  if (site.isDataLast) rewriteDataLast(site, output)
  else rewriteDataFirst(site, output)
  for (const variant of site.variants) output.noteCompiled(variant)
}
