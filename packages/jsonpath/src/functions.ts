// The comparisons and `length` of RFC 9535. Generated code calls these too, so they must not import the parser.
import {
  AS_JSON,
  childValues,
  type Comparison,
  equal,
  Equality,
  isObject,
  tooDeep,
} from '../../core/src/door.js'
import { type Budget, spend, spendOnChildren, stepsToRead } from './budget.js'

/** `undefined` stands for "nested too deep to tell". */
type IsEqual = (left: unknown, right: unknown) => boolean | undefined

const equalAsJson: IsEqual = (left, right) => equal(left, right, 0, AS_JSON)

export function compare(left: unknown, operator: Comparison, right: unknown, isEqual = equalAsJson): boolean {
  if (operator[0] === '<' ? isLess(left, right) : operator[0] === '>' && isLess(right, left)) return true
  if (operator === '<' || operator === '>') return false
  return (isEqual(left, right) ?? tooDeep('A comparison in jsonPath(…)', [])) !== (operator === '!=')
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
  if (!/[\ud800-\udbff]/.test(value)) return value.length
  let length = 0
  for (let i = 0; i < value.length; i += value.codePointAt(i)! > 0xffff ? 2 : 1) length++
  return length
}

/** As `compare`, but it pays for what it reads. */
export function compareWithin(budget: Budget, left: unknown, operator: Comparison, right: unknown): boolean {
  if (isObject(left) && isObject(right))
    return compare(left, operator, right, () => new MeteredEquality(budget).holds(left, right, 0))
  spend(budget, stepsToCompare(left, right))
  return compare(left, operator, right)
}

function stepsToCompare(left: unknown, right: unknown): number {
  return typeof left === 'string' && typeof right === 'string'
    ? stepsToRead(Math.min(left.length, right.length))
    : 0
}

/** Pays for each pair that it gets to, so two large values that differ early cost little. */
class MeteredEquality extends Equality {
  readonly #budget: Budget

  constructor(budget: Budget) {
    super(AS_JSON)
    this.#budget = budget
  }

  override holds(a: unknown, b: unknown, depth: number): boolean | undefined {
    spend(this.#budget, 1 + stepsToCompare(a, b))
    // The keys of two objects are all listed before any is compared.
    if (a !== b && hasKeys(a) && hasKeys(b)) for (const side of [a, b]) spendOnChildren(this.#budget, side)
    return super.holds(a, b, depth)
  }
}

const hasKeys = (value: unknown): boolean => isObject(value) && !Array.isArray(value)

/** As `lengthOf`, but it pays for what it reads. An array knows its length. */
export function lengthWithin(budget: Budget, value: unknown): number | undefined {
  if (typeof value === 'string') spend(budget, stepsToRead(value.length))
  else if (hasKeys(value)) spendOnChildren(budget, value)
  return lengthOf(value)
}
