// Decides which parts of a query pay from a budget. The text tells how often a part can meet the same value, and a
// part that makes only a few passes over the data needs no counting. So most queries come out unchanged.
import {
  type Chain,
  type Charge,
  each,
  type FilterQuery,
  join,
  lensOf,
  type PatternTest,
  type Step,
  type Test,
  type Value,
} from '../../core/src/door.js'
import { stepsToRead } from './budget.js'
import { passesOf } from './patterns.js'
import { where } from './where.js'

/** The passes over the data that all the uncounted parts of a query make together. */
const FREE_PASSES = 64

/** What a wildcard or a search counts as. Few are free, since in data with cycles each one multiplies the work. */
const WILDCARD_PASSES = 12

/** A query of more steps than this may list long locations without a search. */
const SHORT_QUERY = 32

/** How the nodes arrive at a part of the query. */
interface Arrivals {
  /** How often the same node can. */
  readonly times: number
  /** Whether one can lie inside another, as after `..`. */
  readonly isNested: boolean
  /** Whether there is only one, as in a part of a filter that is worked out once. */
  readonly isAlone?: boolean
}

const ONCE: Arrivals = { times: 1, isNested: false, isAlone: true }

/** The steps with their charges, or `undefined` if they need none. */
export function meter(steps: readonly Step[], locating: boolean): readonly Step[] | undefined {
  const metering = new Metering()
  const metered = metering.steps(steps, ONCE, locating ? 'location' : 'selection')
  return metering.needsBudget ? metered : undefined
}

class Metering {
  needsBudget = false
  #freePasses = FREE_PASSES

  /** `keeps` is what is kept of each selected node, if anything. */
  steps(steps: readonly Step[], arrivals: Arrivals, keeps?: 'selection' | 'location'): Step[] {
    const metered: Step[] = []
    steps.forEach((step, i) => {
      metered.push(...this.#step(step, arrivals, steps[i - 1]))
      arrivals = arrivalsAfter(step, arrivals)
    })
    const mayBeDeep = arrivals.isNested || steps.length > SHORT_QUERY
    if (keeps && (arrivals.times > 1 || (keeps === 'location' && mayBeDeep)))
      metered.push(...this.#charge(Infinity, { kind: 'charge', for: keeps }))
    return metered
  }

  #step(step: Step, arrivals: Arrivals, previous: Step | undefined): Step[] {
    const { times } = arrivals
    const fixed = (steps: number): Step[] =>
      this.#charge(times * steps, { kind: 'charge', for: 'steps', steps })
    const children = (repeats: number): Step[] =>
      this.#charge(repeats * WILDCARD_PASSES, { kind: 'charge', for: 'children' })
    switch (step.kind) {
      case 'descendants':
        return [step, ...children(arrivalsAfter(step, arrivals).times)]
      case 'star':
      case 'slice':
        return [...children(times), step]
      case 'each':
        return [
          ...fixed(step.branches.length),
          union(step.branches.map(({ steps }) => this.steps(steps, arrivals))),
        ]
      case 'where':
        return [...fixed(stepsOfTest(step.test)), where(this.#test(step.test, arrivals))]
      default:
        // A name or an index. The first in a row is covered by what led to it.
        return previous?.keys ? [...fixed(1), step] : [step]
    }
  }

  #charge(passes: number, charge: Charge): Step[] {
    return this.#mustPay(passes) ? [where(charge)] : []
  }

  #mustPay(passes: number): boolean {
    if (passes > this.#freePasses) return (this.needsBudget = true)
    this.#freePasses -= passes
    return false
  }

  #test(test: Test, arrivals: Arrivals): Test {
    switch (test.kind) {
      case 'once':
        return { ...test, part: this.#test(test.part, ONCE) }
      case '&&':
      case '||':
        return { ...test, operands: test.operands.map(operand => this.#test(operand, arrivals)) }
      case '!':
        return { ...test, operand: this.#test(test.operand, arrivals) }
      case 'exists':
        return { ...test, query: this.#query(test.query, arrivals) }
      case 'compare': {
        const [left, right] = [this.#value(test.left, arrivals), this.#value(test.right, arrivals)]
        if (!isData(left) || !isData(right)) return { ...test, left, right }
        // An order is settled within the shorter string. Equality lists the keys of both sides, at any depth.
        const reads = [timesRead(left, arrivals), timesRead(right, arrivals)]
        const isOrder = test.operator === '<' || test.operator === '>'
        const passes = isOrder ? Math.min(...reads) : arrivals.isNested ? Infinity : Math.max(...reads)
        return { ...test, left, right, isMetered: this.#mustPay(passes) }
      }
      case 'match':
      case 'search':
        return this.#patternTest(test, arrivals)
      case 'charge':
        return test
    }
  }

  #patternTest(test: PatternTest, arrivals: Arrivals): PatternTest {
    const [text, pattern] = [this.#value(test.text, arrivals), this.#value(test.pattern, arrivals)]
    const passes = pattern.kind === 'literal' ? passesOf(pattern.value) : Infinity
    const isMetered = this.#mustPay(passes * timesRead(text, arrivals))
    const isOwnPattern = isData(pattern) && !this.#mustPay(WILDCARD_PASSES * timesRead(pattern, arrivals))
    return { ...test, text, pattern, isMetered, isOwnPattern }
  }

  #value(value: Value, arrivals: Arrivals): Value {
    switch (value.kind) {
      case 'once':
        return { ...value, part: this.#value(value.part, ONCE) }
      case 'length':
        return {
          ...value,
          of: this.#value(value.of, arrivals),
          isMetered: this.#mustPay(timesRead(value.of, arrivals)),
        }
      case 'count':
      case 'value':
        return { ...value, query: this.#query(value.query, arrivals, 'selection') }
      default:
        return value
    }
  }

  #query(query: FilterQuery, arrivals: Arrivals, keeps?: 'selection'): FilterQuery {
    return { ...query, steps: this.steps(query.steps, arrivals, keeps) }
  }
}

function union(branches: Step[][]): Step {
  const lenses = branches.map(steps => join(steps.map(lensOf)))
  return (each(...(lenses as never[])) as unknown as Chain).steps[0]!
}

function arrivalsAfter(step: Step, { times, isNested }: Arrivals): Arrivals {
  if (step.kind === 'descendants') return { times: isNested ? Infinity : times, isNested: true }
  return {
    times: step.kind === 'each' && !areDistinct(step.branches) ? times * step.branches.length : times,
    isNested,
  }
}

/** Whether the selectors are different names or positions, as in `['id', 'name']`. `-1` may be any position. */
function areDistinct(selectors: readonly Chain[]): boolean {
  const keys = selectors.map(({ steps }) => steps[0]!.keys?.[0])
  return keys.every(key => typeof key === 'string' || Number(key) >= 0) && new Set(keys).size === keys.length
}

/** Whether an operand is a value of the data, which may be of any size. */
function isData(value: Value): boolean {
  return value.kind === 'once' ? isData(value.part) : value.kind === 'singular' || value.kind === 'value'
}

/** How often an operand can give the same value. One that does not start from `@` gives it for every item. */
function timesRead(value: Value, arrivals: Arrivals): number {
  if (arrivals.isAlone) return 1
  if (value.kind === 'singular') return value.fromRoot ? Infinity : arrivals.times
  if (value.kind === 'value') return arrivals.isNested ? Infinity : arrivals.times
  return value.kind === 'once' || value.kind === 'literal' ? Infinity : arrivals.times
}

/** What a test costs for each item, by its text alone. The queries inside it pay for themselves. */
function stepsOfTest(test: Test): number {
  switch (test.kind) {
    case '&&':
    case '||':
      return test.operands.reduce((sum, operand) => sum + stepsOfTest(operand), 0)
    case '!':
      return 1 + stepsOfTest(test.operand)
    case 'compare':
      return Math.max(stepsOfValue(test.left) + stepsOfValue(test.right), 1)
    case 'match':
    case 'search':
      return 1 + stepsOfValue(test.text) + stepsOfValue(test.pattern)
    default:
      return 1
  }
}

function stepsOfValue(value: Value): number {
  if (value.kind === 'literal') return typeof value.value === 'string' ? stepsToRead(value.value.length) : 0
  if (value.kind === 'singular') return value.keys.length
  return value.kind === 'length' ? 1 + stepsOfValue(value.of) : 1
}
