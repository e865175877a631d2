// How the expressions that stay at a site reach its generated function.
//
// A step checks and snapshots its values when its call ends, before later arguments are evaluated. Where nothing
// could tell, the generated function does that on entry. Otherwise it is done at the site: by a call around the
// one value, or by a function that takes several and hands them on as an array.
import { literal, localName, type Names } from '../../../codegen/src/door.js'
import type { Check } from '../lenses/captures.js'
import { isInert } from '../lenses/values.js'
import { memberOf, unwrap } from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import type { Output } from './output.js'

/** One use of a kept expression's value. */
export interface Use {
  readonly node: ts.Expression
  /** For an array of all the arguments from `node` on: the last of them. */
  readonly through?: ts.Expression
  readonly check?: Check | undefined
  /** The position in the source at which the uncompiled program would check it. */
  readonly due: number
  /** What to call the value if the expression suggests no name. */
  readonly hint: string
}

/** One argument of the generated function: a kept expression, or an array that holds the values of several. */
interface Argument {
  readonly nodes: readonly ts.Expression[]
  readonly parameter: string
  readonly packed?: readonly string[]
}

/** The source before, between or after the kept expressions, and what takes its place. */
type Gap = [start: number, end: number, text: string]

/** The start of a function that receives some arguments and makes some checks. */
export interface Entry {
  readonly parameters: readonly string[]
  readonly prologue: readonly string[]
  /** All the values that are then at hand. */
  readonly variables: readonly string[]
}

export interface Variables {
  /** The variable that holds an expression's value, or for a use, that value once it is checked. */
  variableOf(value: ts.Expression | Use): string
}

export function declareFunction(
  name: string,
  parameters: readonly string[],
  lines: readonly string[],
): string {
  return [`function ${name}(${parameters.join(', ')}) {`, ...lines.map(line => `  ${line}`), '}'].join('\n')
}

function nameOf(expression: ts.Expression): string | undefined {
  const node = unwrap(expression)
  return ts.isIdentifier(node) ? node.text : memberOf(node)?.name
}

export class Arguments implements Variables {
  readonly entry: Entry
  readonly #output: Output
  readonly #names: Names
  readonly #kept: readonly ts.Expression[]
  readonly #variables = new Map<ts.Expression | Use, string>()
  readonly #before = new Map<ts.Expression, string>()
  readonly #after = new Map<ts.Expression, string>()
  /** Where each array of arguments ends, by its first. */
  readonly #ends = new Map<ts.Expression, number>()
  readonly #packers: string[] = []

  /**
   * `kept` is in source order, and `uses` in the order of their checks. `later` are the arguments after those,
   * which stay as they are. `hints` overrule the names that expressions suggest.
   */
  constructor(
    {
      kept,
      uses,
      later = [],
      hints,
    }: {
      kept: readonly ts.Expression[]
      uses: readonly Use[]
      later?: readonly ts.Expression[]
      hints?: ReadonlyMap<ts.Expression, string>
    },
    names: Names,
    output: Output,
  ) {
    this.#output = output
    this.#names = names
    this.#kept = kept
    const usesOf = new Map<ts.Expression, Use[]>(kept.map(node => [node, []]))
    for (const use of uses) {
      usesOf.get(use.node)!.push(use)
      if (!use.through) continue
      this.#ends.set(use.node, use.through.end)
      this.#wrap([use.node], ['[', ']'])
    }
    for (const [node, own] of usesOf) {
      const variable = names.unique(
        localName(
          hints?.get(node) ?? (own[0]?.through ? undefined : nameOf(node)) ?? own[0]?.hint ?? 'unused',
        ),
      )
      this.#variables.set(node, variable)
      for (const use of own)
        this.#variables.set(use, use.check && own.length > 1 ? names.unique(variable) : variable)
    }

    const args: Argument[] = []
    let unchecked = uses.filter(use => use.check)
    for (const node of [...kept, ...later]) {
      const due = unchecked.filter(use => use.due <= node.getStart())
      if (due.length > 0 && !this.#isInert(node)) {
        this.#checkAtSite(args, due)
        unchecked = unchecked.slice(due.length)
      }
      if (usesOf.has(node)) args.push({ nodes: [node], parameter: this.variableOf(node) })
    }
    this.entry = this.#enter(args, unchecked)
  }

  variableOf(value: ts.Expression | Use): string {
    return this.#variables.get(value)!
  }

  /** Makes `call` a call of `name`. The kept expressions are not touched, so sites inside them can be rewritten too. */
  rewrite(call: ts.CallExpression, name: string, firstLater?: ts.Expression): void {
    const output = this.#output
    const callee = unwrap(call.expression)
    output.replace(callee.getStart(), callee.end, name)
    const gaps = this.#gaps(
      call.arguments.pos - 1,
      '(',
      firstLater?.getStart() ?? call.end,
      firstLater ? ', ' : ')',
    )
    for (const gap of gaps) output.replace(...gap)
    for (const packer of this.#packers) output.declare(packer, callee)
  }

  /** As `rewrite`, for any expression. It may start or end with a kept one, which leaves nothing to replace there. */
  rewriteAsCall(node: ts.Expression, name: string): void {
    const output = this.#output
    const gaps = this.#gaps(node.getStart(), `${name}(`, node.end, ')')
    const inserted = ([start, end, text]: Gap): string => (start === end ? text : '')
    for (const gap of gaps) if (gap[0] < gap[1]) output.replace(...gap)
    output.wrap(node, inserted(gaps[0]!), inserted(gaps.at(-1)!))
    for (const packer of this.#packers) output.declare(packer, node)
  }

  #gaps(start: number, opening: string, end: number, closing: string): Gap[] {
    const gaps: Gap[] = []
    let [position, text] = [start, opening]
    this.#kept.forEach((node, i) => {
      gaps.push([position, node.getStart(), `${text}${i > 0 ? ', ' : ''}${this.#before.get(node) ?? ''}`])
      position = this.#ends.get(node) ?? node.end
      text = this.#after.get(node) ?? ''
    })
    return [...gaps, [position, end, text + closing]]
  }

  #isInert(node: ts.Expression): boolean {
    return (this.#ends.get(node) ?? node.end) === node.end && isInert(node, this.#output.module)
  }

  #checkAround([helper, ...args]: Check): [before: string, after: string] {
    return [`${this.#output.helper(helper)}(`, `${args.map(arg => `, ${literal(arg)}`).join('')})`]
  }

  #wrap(nodes: readonly ts.Expression[], [before, after]: [string, string]): void {
    const [first, last] = [nodes[0]!, nodes.at(-1)!]
    this.#before.set(first, before + (this.#before.get(first) ?? ''))
    this.#after.set(last, (this.#after.get(last) ?? '') + after)
  }

  #checkAtSite(args: Argument[], due: readonly Use[]): void {
    const positions = due.map(use => args.findIndex(({ nodes }) => nodes.includes(use.node)))
    const start = Math.min(...positions)
    const isUnobserved = args.slice(start + 1).every(({ nodes }) => nodes.every(node => this.#isInert(node)))
    const standsAlone = (use: Use, i: number): boolean =>
      args[positions[i]!]!.parameter === this.variableOf(use) && positions[i]! > (positions[i - 1] ?? -1)
    if (isUnobserved && due.every(standsAlone)) {
      for (const use of due) this.#wrap([use.node], this.#checkAround(use.check!))
      return
    }
    const enclosed = args.splice(start)
    const { parameters, prologue, variables } = this.#enter(enclosed, due)
    const name = this.#output.name('lens_capture')
    this.#packers.push(declareFunction(name, parameters, [...prologue, `return [${variables.join(', ')}]`]))
    const nodes = enclosed.flatMap(({ nodes }) => nodes)
    this.#wrap(nodes, [`${name}(`, ')'])
    args.push({ nodes, parameter: this.#names.unique('captured'), packed: variables })
  }

  #enter(args: readonly Argument[], checks: readonly Use[]): Entry {
    const variables = args.flatMap(({ parameter, packed }) => packed ?? parameter)
    const prologue = args.flatMap(({ parameter, packed = [] }) =>
      packed.map((variable, i) => `let ${variable} = ${parameter}[${i}]`),
    )
    for (const use of checks) {
      const [raw, checked] = [this.variableOf(use.node), this.variableOf(use)]
      prologue.push(
        `${checked === raw ? '' : 'const '}${checked} = ${this.#checkAround(use.check!).join(raw)}`,
      )
      if (checked !== raw) variables.push(checked)
    }
    return { parameters: args.map(({ parameter }) => parameter), prologue, variables }
  }
}
