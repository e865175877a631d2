// How a site's run-time values reach its generated function.
import { ts } from 'ts-morph'
import { literal, localName, member, Names, type Operand } from '../../../codegen/src/door.js'
import type { Address, Check, Hole } from '../lenses/holes.js'
import { memberOf, unwrap } from '../syntax/expressions.js'
import type { Output } from './output.js'

export interface Operands {
  /** The parameter for each expression that stays at the site. */
  readonly parameters: ReadonlyMap<ts.Expression, string>
  /** Statements that check the values, or take them from their carriers. */
  readonly prologue: readonly string[]
  readonly variables: readonly string[]
  readonly byStandIn: ReadonlyMap<unknown, Operand>
}

/** The text before and after a value that makes a call of its check. */
export function checkAround([helper, ...args]: Check, output: Output): [string, string] {
  return [`${output.helper(helper)}(`, `${args.map(arg => `, ${literal(arg)}`).join('')})`]
}

export function at(carrier: string, address: Address): string {
  return address.reduce(member, carrier)
}

function hintFor(expression: ts.Expression, hole: Hole | undefined): string {
  const node = unwrap(expression)
  if (ts.isIdentifier(node)) return node.text
  if (!hole || hole.address) return hole ? 'lens' : 'unused'
  return memberOf(node)?.name ?? (hole.role === 'function' ? 'callback' : hole.role)
}

/** `checkedAtSite` are the holes whose values arrive checked. `reserved` are names that must stay visible. */
export function planOperands(
  kept: readonly ts.Expression[],
  holes: readonly Hole[],
  checkedAtSite: ReadonlySet<Hole>,
  reserved: readonly string[],
  output: Output,
): Operands {
  const names = new Names(reserved)
  const holesOf = (node: ts.Node): Hole[] => holes.filter(hole => hole.node === node)
  const parameters = new Map(
    kept.map(node => [node, names.unique(localName(hintFor(node, holesOf(node)[0])))]),
  )
  const prologue: string[] = []
  const variables: string[] = []
  const declare = (hint: string, code: string): string => {
    const name = names.unique(hint)
    prologue.push(`const ${name} = ${code}`)
    return name
  }

  const byStandIn = new Map<unknown, Operand>()
  for (const hole of holes) {
    let code = parameters.get(hole.node)!
    const hint = hole.role === 'function' ? 'callback' : hole.role
    if (hole.address) code = declare(hint, at(code, hole.address))
    else if (hole.check && !checkedAtSite.has(hole)) {
      const checked = checkAround(hole.check, output).join(code)
      if (holesOf(hole.node).length > 1) code = declare(hint, checked)
      else prologue.push(`${code} = ${checked}`)
    }
    const matcher =
      hole.role === 'pattern' ? declare('matcher', `${output.helper('toMatcher')}(${code})`) : undefined
    byStandIn.set(hole.standIn, matcher ? { code, matcher } : { code })
    variables.push(code, ...(matcher ? [matcher] : []))
  }
  return { parameters, prologue, variables: [...new Set(variables)], byStandIn }
}
