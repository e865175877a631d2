// The comparisons and functions of RFC 9535. Generated code calls these too, so they must not import the parser.
import { AS_JSON, childValues, type Comparison, equal, fail, tooDeep } from '../../core/src/door.js'
import { toRegExp } from './i-regexp.js'

export function compare(left: unknown, operator: Comparison, right: unknown): boolean {
  if (operator === '==' || operator === '!=') return isEqual(left, right) === (operator === '==')
  const isOrdered = operator === '<' || operator === '<=' ? isLess(left, right) : isLess(right, left)
  return isOrdered || (operator.length === 2 && isEqual(left, right))
}

function isEqual(left: unknown, right: unknown): boolean {
  return equal(left, right, 0, AS_JSON) ?? tooDeep('A comparison in jsonPath(…)', [])
}

function isLess(left: unknown, right: unknown): boolean {
  if (typeof left === 'number') return typeof right === 'number' && left < right
  if (typeof left !== 'string' || typeof right !== 'string') return false
  // `<` compares UTF-16 units, which puts an emoji before U+FFFF. The RFC compares code points.
  let i = 0
  while (i < left.length && left.charCodeAt(i) === right.charCodeAt(i)) i++
  return (left.codePointAt(i) ?? -1) < (right.codePointAt(i) ?? -1)
}

export function lengthOf(value: unknown): number | undefined {
  if (typeof value !== 'string') return childValues(value)?.length
  return value.length - (value.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0)
}

/** `match` if `whole`, else `search`. Both are false for anything but a string and a valid I-Regexp. */
export function testPattern(text: unknown, pattern: unknown, whole: boolean): boolean {
  if (typeof text !== 'string' || typeof pattern !== 'string') return false
  try {
    return toRegExp(pattern, whole)?.test(text) ?? false
  } catch {
    // All that can fail is the engine's room for backtracking, and engines differ in what they throw then.
    const problem = 'the string is too long for this pattern. Check its length() first.'
    return fail('limit', `${whole ? 'match' : 'search'}() in jsonPath(…)`, [], problem)
  }
}
