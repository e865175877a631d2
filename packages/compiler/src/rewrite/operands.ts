// The captures of one lens, as variables of the generated code.
import { type Host, localName, member, type Names, type Operand } from '../../../codegen/src/door.js'
import type { Capture } from '../lenses/captures.js'
import type { ResolvedSite } from '../lenses/resolve-site.js'
import type { Use, Variables } from './arguments.js'
import type { Output } from './output.js'

const hintFor = ({ role }: Capture): string => (role === 'function' ? 'callback' : role)

export interface Declared {
  /** These take the values from their carriers and prepare the patterns. */
  readonly lines: string[]
  readonly variables: string[]
  readonly host: Host
}

export class Operands {
  readonly uses: readonly Use[]
  readonly #captures: readonly Capture[]
  readonly #byCapture: readonly Use[]

  constructor({ verb, resolved: { captures, early } }: Pick<ResolvedSite, 'verb' | 'resolved'>) {
    this.#captures = captures
    this.#byCapture = captures.map(capture => {
      const { node, check, moment, carried } = capture
      return { node, check, due: moment[0]!, hint: carried ? 'lens' : hintFor(capture) }
    })
    const defined = early.map((node): Use => ({
      node,
      check: ['checkDefined', verb],
      due: node.end,
      hint: 'lens',
    }))
    this.uses = [...this.#byCapture, ...defined].sort((a, b) => a.due - b.due)
  }

  /** By stand-in, the variable that holds each capture, or its carrier. */
  received(args: Variables): Map<unknown, string> {
    return new Map(this.#captures.map(({ standIn }, i) => [standIn, args.variableOf(this.#byCapture[i]!)]))
  }

  /** The conditions under which a key has turned out to be a selector, so that the lens is not the one compiled. */
  surprises(args: Variables): string[] {
    const received = this.received(args)
    const tests = this.#captures.flatMap(({ standIn, maybeSelector, carried }) => {
      const variable = received.get(standIn)!
      if (!maybeSelector) return []
      if (!carried) return `typeof ${variable} === 'object'`
      // A selector shows as a step with another number of keys, or as no step at all.
      return [
        `${variable}.captures.length !== ${carried.steps}`,
        `${variable}.captures[${carried.step}]?.length !== 1`,
      ]
    })
    return [...new Set(tests)]
  }

  declare(args: Variables, names: Names, output: Output): Declared {
    const received = this.received(args)
    const operands = new Map<unknown, Operand>()
    const lines: string[] = []
    const variables = new Set<string>()
    const declare = (hint: string, code: string): string => {
      const name = names.unique(localName(hint))
      lines.push(`const ${name} = ${code}`)
      return name
    }
    for (const capture of this.#captures) {
      const { standIn, role, carried, inPattern } = capture
      let code = received.get(standIn)!
      if (carried)
        code = declare(
          hintFor(capture),
          inPattern.reduce(member, `${code}.captures[${carried.step}][${carried.argument}]`),
        )
      const matcher =
        role === 'pattern' ? declare('matcher', `${output.helper('toMatcher')}(${code})`) : undefined
      operands.set(standIn, matcher ? { code, matcher } : { code })
      variables.add(code)
      if (matcher) variables.add(matcher)
    }
    return { lines, variables: [...variables], host: output.host(operands) }
  }
}
