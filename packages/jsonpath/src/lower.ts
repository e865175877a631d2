// From the parser's tree to steps, with the RFC's type checks that the parser leaves out.
import { jsonpath, type JSONPathQuery } from 'json-p3'
import {
  type Chain,
  checkLens,
  type Comparison,
  descendants,
  each,
  type FilterQuery,
  index,
  join,
  lensOf,
  type Once,
  own,
  slice,
  star,
  starOfSearch,
  type Test,
  type Value,
} from '../../core/src/door.js'
import { testPattern } from './patterns.js'
import { expectedAt, type Scanned } from './tokens.js'
import { where } from './where.js'

type Expression = jsonpath.expressions.FilterExpression
const { expressions, selectors } = jsonpath

export interface Lowering extends Scanned {
  /** How many slots have been given to parts that are worked out once. */
  slots: number
}

const chain = (lens: unknown): Chain => checkLens(lens, 'jsonPath')

export function lowerQuery({ segments }: JSONPathQuery, source: Lowering): Chain {
  const selections: Chain[][] = []
  let isSearch = false
  for (const { token, selectors: list } of segments) {
    if (list.length === 0) expectedAt(source, token.index + token.value.length, 'a name, * or [')
    if (token.kind === jsonpath.TokenKind.DDOT) selections.push([chain(descendants())])
    // A long list of selectors comes in several segments.
    if (!source.splits.has(token.index)) isSearch = token.kind === jsonpath.TokenKind.DDOT
    if (!source.splits.has(token.index)) selections.push([])
    for (const selector of list) selections.at(-1)!.push(lowerSelector(selector, isSearch, source))
  }
  return join(
    selections.map(branches =>
      branches.length === 1 ? branches[0]! : chain(each(...(branches as never[]))),
    ),
  )
}

function lowerSelector(selector: jsonpath.JSONPathSelector, isSearch: boolean, source: Lowering): Chain {
  if (selector instanceof selectors.NameSelector) {
    return chain(own(source.literals.get(selector.token.index) ?? selector.name))
  }
  if (selector instanceof selectors.IndexSelector) return chain(index(selector.index))
  if (selector instanceof selectors.SliceSelector)
    return chain(slice(selector.start, selector.stop, selector.step))
  const children = isSearch ? starOfSearch() : chain(star())
  if (!(selector instanceof selectors.FilterSelector)) return children
  return join([children, lensOf(where(lowerTest(selector.expression.expression, source)))])
}

function lowerNodes(node: Expression, source: Lowering): FilterQuery {
  const { path } = node as jsonpath.expressions.FilterQuery
  return { fromRoot: node instanceof expressions.RootQuery, steps: lowerQuery(path, source).steps }
}

const isFromRoot = (value: Value): boolean =>
  value.kind === 'once' || (value.kind === 'singular' && value.fromRoot)

/** Spares each item the work of a part that is the same for all. */
function onceIf<Part>(isFixed: boolean, part: Part, source: Lowering): Part | Once<Part> {
  return isFixed ? { kind: 'once', slot: source.slots++, part } : part
}

function lowerTest(node: Expression, source: Lowering): Test {
  if (node instanceof expressions.FilterQuery) {
    const query = lowerNodes(node, source)
    return onceIf<Test>(query.fromRoot, { kind: 'exists', query }, source)
  }
  if (node instanceof expressions.PrefixExpression)
    return { kind: '!', operand: lowerTest(node.right, source) }
  if (node instanceof expressions.InfixExpression) {
    const { operator } = node
    if (operator === '&&' || operator === '||') {
      return { kind: operator, operands: operandsOf(node).map(operand => lowerTest(operand, source)) }
    }
    const [left, right] = [lowerValue(node.left, source), lowerValue(node.right, source)]
    const test: Test = { kind: 'compare', operator: operator as Comparison, left, right }
    // A comparison with a literal costs no more than looking its outcome up.
    return onceIf(isFromRoot(left) && isFromRoot(right), test, source)
  }
  if (node instanceof expressions.FunctionExtension && (node.name === 'match' || node.name === 'search')) {
    const [text, pattern] = [lowerValue(node.args[0]!, source), lowerValue(node.args[1]!, source)]
    const variables = [text, pattern].filter(({ kind }) => kind !== 'literal')
    const isFixed = variables.length > 0 && variables.every(isFromRoot)
    return onceIf<Test>(isFixed, { kind: node.name, text, pattern, run: testPattern }, source)
  }
  return expectedAt(source, node.token.index, 'a comparison of this value')
}

/** Flattens `a && b && c`, which the parser nests to the right, so that a long chain is not a deep one. */
function operandsOf({ operator, left, right }: jsonpath.expressions.InfixExpression): Expression[] {
  const operands = [left]
  for (; right instanceof expressions.InfixExpression && right.operator === operator; right = right.right) {
    operands.push(right.left)
  }
  return [...operands, right]
}

function lowerValue(node: Expression, source: Lowering): Value {
  if (node instanceof expressions.BooleanLiteral) return { kind: 'literal', value: node.value }
  if (node instanceof expressions.FilterExpressionLiteral) {
    return { kind: 'literal', value: source.literals.get(node.token.index) ?? null }
  }
  const other: Expression = node
  if (other instanceof expressions.FilterQuery) {
    const { fromRoot, steps } = lowerNodes(other, source)
    return { kind: 'singular', fromRoot, keys: steps.map(step => step.keys![0] as string | number) }
  }
  if (other instanceof expressions.FunctionExtension) {
    const [argument] = other.args as [Expression]
    if (other.name === 'length') {
      const of = lowerValue(argument, source)
      return onceIf<Value>(isFromRoot(of), { kind: 'length', of }, source)
    }
    if (other.name === 'count' || other.name === 'value') {
      const query = lowerNodes(argument, source)
      return onceIf<Value>(query.fromRoot, { kind: other.name, query }, source)
    }
  }
  return expectedAt(source, other.token.index, 'a literal, a singular query or a function that gives a value')
}
