// The one notion of a constant: a primitive that an expression is sure to give.
import { unwrap } from '../syntax/expressions.js'
import { ts } from '../syntax/typescript.js'
import { part, type Term } from './terms.js'
import { type Known, literalOf } from './values.js'

/** Gives the definition of a name or a member, and any other term as it is. */
type Follow = (term: Term) => Term<ts.Node> | undefined

/** An enum's member without a value is one more than the member before it. */
function valueOfMember(term: Term<ts.Node>, member: ts.EnumMember, follow: Follow): Known | undefined {
  const { members } = member.parent
  const position = members.indexOf(member)
  const start = members.findLastIndex(({ initializer }, i) => i <= position && initializer)
  if (start < 0) return [position]
  const known = constantOf(part(term, members[start]!.initializer!), follow)
  if (start === position) return known
  return typeof known?.[0] === 'number' ? [known[0] + position - start] : undefined
}

export function constantOf(given: Term, follow: Follow): Known | undefined {
  const term = follow(given)
  if (!term) return undefined
  if (ts.isEnumMember(term.node)) return valueOfMember(term, term.node, follow)
  const node = unwrap(term.node as ts.Expression)
  const textOrNumber = (operand: ts.Expression): string | number | undefined => {
    const [value] = constantOf(part(term, operand), follow) ?? []
    return typeof value === 'string' || typeof value === 'number' ? value : undefined
  }

  if (ts.isTemplateExpression(node)) {
    let text = node.head.text
    for (const { expression, literal } of node.templateSpans) {
      const value = textOrNumber(expression)
      if (value === undefined) return undefined
      text += `${value}${literal.text}`
    }
    return [text]
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    const right = textOrNumber(node.right)
    const left = right === undefined ? undefined : textOrNumber(node.left)
    return left === undefined ? undefined : [(left as string) + (right as string)]
  }
  return literalOf(node)
}
