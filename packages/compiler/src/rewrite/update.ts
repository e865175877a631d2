// An `update` or a `pipe` whose changes are written in place becomes one call of a function that makes them all.
import { type Change, generateUpdate, Names, type Turn } from '../../../codegen/src/door.js'
import type { ResolvedSite } from '../lenses/resolve-site.js'
import { primitiveOf } from '../lenses/values.js'
import { importOf } from '../syntax/bindings.js'
import { unwrap } from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import { Arguments, declareFunction, type Use } from './arguments.js'
import { Operands } from './operands.js'
import type { Output } from './output.js'
import { printRecipe } from './recipe.js'
import { functionName } from './site.js'
import { passedOn, verbToGenerate, verbUses } from './verb-arguments.js'

type Sites = ReadonlyMap<ts.Node, ResolvedSite>

function fusable(node: ts.Expression, sites: Sites): ResolvedSite | undefined {
  const site = sites.get(unwrap(node))
  return site?.isDataLast ? site : undefined
}

/** The calls that a conditional change chooses between, if whatever else it can give is falsy. */
function armsOf(expression: ts.Expression, sites: Sites, output: Output): ResolvedSite[] | undefined {
  const node = unwrap(expression)
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
    return armsOf(node.right, sites, output)
  if (ts.isConditionalExpression(node)) {
    const [ifTrue, ifFalse] = [node.whenTrue, node.whenFalse].map(arm => armsOf(arm, sites, output))
    return ifTrue && ifFalse && [...ifTrue, ...ifFalse]
  }
  const site = fusable(node, sites)
  const known = primitiveOf(node, output.module)
  return site ? [site] : known && !known[0] ? [] : undefined
}

/** One data-last call inside the `update`. */
class Member {
  readonly kept: readonly ts.Expression[]
  readonly uses: readonly Use[]
  readonly site: ResolvedSite
  readonly #operands: Operands
  readonly #given: readonly Use[]

  constructor(site: ResolvedSite, output: Output) {
    this.site = site
    this.#operands = new Operands(site)
    this.#given = verbUses(site, output.module)
    this.kept = [...site.resolved.kept, ...this.#given.map(use => use.node)]
    this.uses = [...this.#operands.uses, ...this.#given]
  }

  change(args: Arguments, names: Names, output: Output): Change {
    const { site } = this
    const given = this.#given.map(use => args.variableOf(use))
    const surprises = this.#operands.surprises(args)
    const atRunTime = (): string => {
      const lens = printRecipe(site.resolved, this.#operands.received(args), args, names, output)
      return `${output.imported('lensmith', site.verb)}(${[lens, ...passedOn(site.verb, given)].join(', ')})`
    }
    const surprise = surprises.length > 0 ? { test: surprises.join(' || '), change: atRunTime() } : undefined
    const { lines, variables, host } = this.#operands.declare(args, names, output)
    return {
      ...verbToGenerate(site, output.module),
      lens: site.resolved.lens,
      name: functionName(site, output),
      surprise,
      prologue: lines,
      args: given,
      operands: variables,
      host,
    }
  }
}

/**
 * A call that may not be reached stays in its condition, as a call that checks its values and gives them as an
 * array. The array starts with the number of the arm, and arrives in `parameter`.
 */
function conditional(
  member: Member,
  arm: number,
  parameter: string,
  names: Names,
  output: Output,
): [Change, () => void] {
  const args = new Arguments(member, names, output)
  const { parameters, prologue, variables } = args.entry
  const change = member.change(args, names, output)
  const unpacked = variables.map((variable, i) => `const ${variable} = ${parameter}[${i + 1}]`)
  const rewrite = (): void => {
    const name = `${change.name}$capture`
    output.declare(
      declareFunction(name, parameters, [...prologue, `return [${[arm, ...variables].join(', ')}]`]),
      member.site.callee,
    )
    args.rewrite(member.site.node, name)
  }
  const condition = { test: `${parameter} && ${parameter}[0] === ${arm}`, lines: unpacked }
  return [{ ...change, condition }, rewrite]
}

/** Gives the sites that it has taken care of. */
export function fuseUpdate(call: ts.CallExpression, sites: Sites, output: Output): ResolvedSite[] {
  const [given, ...written] = call.arguments
  if (!given || call.arguments.some(ts.isSpreadElement)) return []
  const changes = written.map(node => {
    const site = fusable(node, sites)
    const arms = site ? undefined : armsOf(node, sites, output)?.map(arm => new Member(arm, output))
    return { node, member: site && new Member(site, output), arms }
  })
  const members = changes.flatMap(({ member, arms }) => member ?? arms ?? [])
  if (members.length === 0) return []

  const caller = importOf(unwrap(call.expression), output.module)!.name
  const names = new Names()
  const kept = [given, ...changes.flatMap(({ node, member }) => member?.kept ?? node)]
  const hints = new Map([[given, 'data'], ...changes.map(({ node }) => [node, 'change'] as const)])
  const args = new Arguments(
    { kept, uses: changes.flatMap(({ member }) => member?.uses ?? []), hints },
    names,
    output,
  )
  const prologue = [...args.entry.prologue]
  const rewrites: (() => void)[] = []
  const turns = changes.flatMap(({ node, member, arms }, i): Turn | Turn[] => {
    if (member) return member.change(args, names, output)
    const parameter = args.variableOf(node)
    if (!arms) {
      prologue.push(`${output.helper('checkChange')}(${parameter}, ${i + 1}, '${caller}')`)
      return { callback: parameter }
    }
    return arms.map((arm, number) => {
      const [change, rewrite] = conditional(arm, number, parameter, names, output)
      rewrites.push(rewrite)
      return change
    })
  })

  const name = output.name(`${caller}_fused`)
  const { parameters } = args.entry
  const source = generateUpdate({
    name,
    parameters,
    prologue,
    data: args.variableOf(given),
    turns,
    taken: names.taken,
  })
  if (source === undefined) return []
  output.declare(source, call)
  args.rewrite(call, name)
  for (const rewrite of rewrites) rewrite()
  for (const { site } of members) output.noteCompiled(site.resolved)
  return members.map(({ site }) => site)
}
