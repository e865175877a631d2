// A lens with conditionals has code for each of its variants, and tests that lead to the right one.
//
// A conditional at the site stays there, so only the arm that is chosen runs. Each arm gives its number, and its
// run-time values if it has any: `wide ? path('ui', id) : path('id')` becomes `wide ? lens_arm(id) : 1`.
// One that is elsewhere has run already, and is told by the features of its carrier.
import { literal, type Names } from '../../../codegen/src/door.js'
import type { Verb } from '../../../core/src/door.js'
import { type Choice, type Features, featuresByCarrier } from '../lenses/choices.js'
import type { Resolved } from '../lenses/resolve-lens.js'
import { ts } from '../syntax/typescript.js'
import { Unsure } from '../unsure.js'
import { Arguments, declareFunction, type Use, type Variables } from './arguments.js'
import { type Declared, Operands } from './operands.js'
import type { Output } from './output.js'
import { printRecipe } from './recipe.js'

/** What is evaluated in one arm, or outside all. A conditional inside it counts as one expression. */
interface Region {
  readonly kept: ts.Expression[]
  readonly uses: Use[]
}

interface Variant {
  readonly resolved: Resolved
  readonly operands: Operands
  /** Its choices that are written at the site. */
  readonly inPlace: readonly Choice[]
  readonly carriers: ReadonlyMap<ts.Expression, Features>
  /** By arm, or by the root for what is outside all. */
  readonly regions: ReadonlyMap<ts.Expression, Region>
}

/** What to do once the variant is known. */
export interface Outcomes {
  /** The statements for a variant, whose run-time values are at hand. */
  run(resolved: Resolved, operands: Declared): string[]
  /** The statement for a lens that is not the one compiled after all. */
  handOver(lens: string): string
  /** Further conditions for that. */
  readonly surprises?: readonly string[]
}

const armOf = ({ node, passes }: Choice): ts.Expression => (passes ? node.whenTrue : node.whenFalse)

const indented = (lines: readonly string[]): string[] => lines.map(line => `  ${line}`)

const describeUse = ({ node, check, due }: Use): string => JSON.stringify([node.pos, node.end, check, due])

/** Variants share a region's code, so they must need the same of it. */
function describeRegion({ kept, uses }: Region): string {
  return [...kept.map(({ pos, end }) => [pos, end]), ...uses.filter(use => use.check).map(describeUse)].join()
}

function variantOf(verb: Verb, resolved: Resolved): Variant {
  const operands = new Operands({ verb, resolved })
  const inPlace = resolved.choices.filter(choice => !choice.carrier)
  const regions = new Map<ts.Node, Region>(
    [resolved.root, ...inPlace.map(armOf)].map(node => [node, { kept: [], uses: [] }]),
  )
  const regionOf = (node: ts.Node): Region =>
    regions.get(ts.findAncestor(node, around => regions.has(around))!)!
  for (const node of resolved.kept)
    regionOf(node).kept.push(inPlace.find(choice => choice.node.condition === node)?.node ?? node)
  for (const use of operands.uses) regionOf(use.node).uses.push(use)
  return {
    resolved,
    operands,
    inPlace,
    carriers: featuresByCarrier(resolved),
    regions: regions as Map<ts.Expression, Region>,
  }
}

export class Variants {
  readonly #variants: readonly Variant[]
  readonly #root: ts.Expression
  readonly #names: Names
  readonly #output: Output
  readonly #regions = new Map<ts.Expression, Region>()
  readonly #arguments = new Map<ts.Expression, Arguments>()

  /** Throws `Unsure` if the variants cannot share the site. */
  constructor(verb: Verb, variants: readonly Resolved[], names: Names, output: Output) {
    this.#variants = variants.map(resolved => variantOf(verb, resolved))
    this.#root = variants[0]!.root
    this.#names = names
    this.#output = output
    for (const [node, region] of this.#variants.flatMap(({ regions }) => [...regions])) {
      if (!this.#regions.has(node)) this.#regions.set(node, region)
      else if (describeRegion(region) !== describeRegion(this.#regions.get(node)!))
        throw new Unsure(
          'Only some arms of the conditional can be compiled in place',
          'Give the lens a const',
        )
    }
  }

  /** What the site's own arguments have to hold. */
  get outermost(): Region & { readonly hints: ReadonlyMap<ts.Expression, string> } {
    const hints = this.#variants.flatMap(({ inPlace, carriers }) => [
      ...inPlace.map(({ node }) => [node, 'choice'] as const),
      ...Array.from(carriers.keys(), node => [node, 'lens'] as const),
    ])
    return { ...this.#regions.get(this.#root)!, hints: new Map(hints) }
  }

  /** The statements that find the variant and deal with it. */
  dispatch(args: Arguments, outcomes: Outcomes): string[] {
    const { hints } = this.outermost
    for (const [node, region] of this.#regions)
      this.#arguments.set(
        node,
        node === this.#root ? args : new Arguments({ ...region, hints }, this.#names, this.#output),
      )
    return this.#byChoice(this.#variants, 0, outcomes)
  }

  /** To be called after the site itself has been rewritten. */
  rewriteArms(): void {
    const output = this.#output
    for (const [arm, args] of this.#arguments) {
      if (arm === this.#root) continue
      const number = (arm.parent as ts.ConditionalExpression).whenTrue === arm ? '0' : '1'
      const { parameters, prologue, variables } = args.entry
      if (variables.length === 0) {
        output.replace(arm.getStart(), arm.end, number)
        continue
      }
      const name = output.name('lens_arm')
      const result = `return [${[number, ...variables].join(', ')}]`
      output.declare(declareFunction(name, parameters, [...prologue, result]), arm)
      args.rewriteAsCall(arm, name)
    }
  }

  #variablesOf({ regions }: Variant): Variables {
    const variableOf = (value: ts.Expression | Use): string => {
      const node = 'due' in value ? value.node : value
      const [owner] = [...regions].find(([, { kept }]) => kept.includes(node))!
      const { uses } = this.#regions.get(owner)!
      const shared =
        'due' in value && value.check && uses.find(use => describeUse(use) === describeUse(value))
      return this.#arguments.get(owner)!.variableOf(shared || node)
    }
    return { variableOf }
  }

  /** `variants` agree on their first `depth` choices at the site. */
  #byChoice(variants: readonly Variant[], depth: number, outcomes: Outcomes): string[] {
    const node = variants[0]!.inPlace[depth]?.node
    if (!node)
      return variants.flatMap((variant, i) => this.#byCarrier(variant, i === variants.length - 1, outcomes))
    const choice = this.#variablesOf(variants[0]!).variableOf(node)
    const valuesIn = (arm: ts.Expression): readonly string[] => this.#arguments.get(arm)!.entry.variables
    const branch = (arm: ts.Expression): string[] => [
      ...valuesIn(arm).map((variable, i) => `const ${variable} = ${choice}[${i + 1}]`),
      ...this.#byChoice(
        variants.filter(({ inPlace }) => armOf(inPlace[depth]!) === arm),
        depth + 1,
        outcomes,
      ),
    ]
    const number = valuesIn(node.whenTrue).length > 0 ? `${choice}[0]` : choice
    return [`if (${number} === 0) {`, ...indented(branch(node.whenTrue)), '}', ...branch(node.whenFalse)]
  }

  #byCarrier(variant: Variant, isLast: boolean, outcomes: Outcomes): string[] {
    const { resolved, operands } = variant
    const [names, output] = [this.#names, this.#output]
    const variables = this.#variablesOf(variant)
    const tests = [...variant.carriers].flatMap(([carrier, features]) =>
      [...features]
        .filter(([access, value]) => !this.#isCertain(carrier, access, value))
        .map(([access, value]) => this.#isEqual(variables.variableOf(carrier) + access, value)),
    )
    const fits = tests.join(' && ')
    const surprises = [
      ...(isLast && fits ? [`!(${fits})`] : []),
      ...operands.surprises(variables),
      ...(outcomes.surprises ?? []),
    ]
    const recipe = (): string => printRecipe(resolved, operands.received(variables), variables, names, output)
    const lines = [
      ...(surprises.length > 0 ? [`if (${surprises.join(' || ')}) ${outcomes.handOver(recipe())}`] : []),
      ...outcomes.run(resolved, operands.declare(variables, names, output)),
    ]
    return isLast ? lines : [`if (${fits || 'true'}) {`, ...indented(lines), '}']
  }

  /** Whether a carrier has this feature in every variant. A selector in place of a key could change any. */
  #isCertain(carrier: ts.Expression, access: string, value: unknown): boolean {
    return this.#variants.every(({ carriers, resolved }) => {
      const features = carriers.get(carrier)
      const hasIt = !features || (features.has(access) && Object.is(features.get(access), value))
      return hasIt && !resolved.captures.some(capture => capture.maybeSelector)
    })
  }

  #isEqual(found: string, value: unknown): string {
    const expected = value === undefined ? this.#output.global('undefined') : literal(value)
    const needsIs = value === 0 || Number.isNaN(value)
    return needsIs ? `${this.#output.global('Object')}.is(${found}, ${expected})` : `${found} === ${expected}`
  }
}
