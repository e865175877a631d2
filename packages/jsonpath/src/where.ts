// The step that a filter selector becomes, after `star`.
import {
  canRead,
  type Charge,
  type FilterQuery,
  FOCUS,
  isObject,
  link,
  lookup,
  lookupOwn,
  MISS,
  miss,
  newFoci,
  type Test,
  type Value,
  type Walk,
  type WhereStep,
} from '../../core/src/door.js'
import { type Budget, spend, spendOnChildren, spendOnSelection } from './budget.js'
import { compare, compareWithin, lengthOf, lengthWithin } from './functions.js'
import { testPattern } from './patterns.js'

type Evaluate<T> = (current: unknown, walk: Walk, depth: number) => T

/** What a query that uses `$`, or has a budget, keeps in `walk.root`. */
export interface Root {
  readonly value: unknown
  /** The outcomes of the parts that are worked out once, by slot. */
  readonly known: unknown[]
  readonly budget: Budget | undefined
}

const budgetOf = (walk: Walk): Budget => (walk.root as Root).budget!

function startOf(fromRoot: boolean, current: unknown, walk: Walk): unknown {
  return fromRoot ? (walk.root as Root).value : current
}

function once<T>(slot: number, evaluate: Evaluate<T>): Evaluate<T> {
  return (current, walk, depth) => {
    const { known } = walk.root as Root
    if (!(slot in known)) known[slot] = evaluate(current, walk, depth)
    return known[slot] as T
  }
}

function follow(value: unknown, keys: readonly (string | number)[]): unknown {
  for (const key of keys) {
    if (!isObject(value) || Array.isArray(value) !== (typeof key === 'number')) return undefined
    value = typeof key === 'number' ? lookup(value, key) : lookupOwn(value, key)
  }
  return value
}

function linkNodes({ fromRoot, steps }: FilterQuery): Evaluate<unknown[]> {
  const walker = link(steps, FOCUS)
  return (current, walk, depth) => {
    const foci = newFoci()
    walker.read(startOf(fromRoot, current, walk), walk, depth, foci)
    return foci.found
  }
}

function linkValue(value: Value): Evaluate<unknown> {
  switch (value.kind) {
    case 'once':
      return once(value.slot, linkValue(value.part))
    case 'literal':
      return () => value.value
    case 'singular':
      return (current, walk) => follow(startOf(value.fromRoot, current, walk), value.keys)
    case 'length': {
      const of = linkValue(value.of)
      if (value.isMetered)
        return (current, walk, depth) => lengthWithin(budgetOf(walk), of(current, walk, depth))
      return (current, walk, depth) => lengthOf(of(current, walk, depth))
    }
    default: {
      const nodes = linkNodes(value.query)
      return (current, walk, depth) => {
        const found = nodes(current, walk, depth)
        return value.kind === 'count' ? found.length : found.length === 1 ? found[0] : undefined
      }
    }
  }
}

function linkCharge(charge: Charge): Evaluate<true> {
  if (charge.for === 'steps') return (_current, walk) => spend(budgetOf(walk), charge.steps)
  if (charge.for === 'children') return (current, walk) => spendOnChildren(budgetOf(walk), current)
  return (_current, walk, depth) => spendOnSelection(budgetOf(walk), charge.for === 'location' ? depth : 0)
}

function linkTest(test: Test): Evaluate<boolean> {
  switch (test.kind) {
    case 'charge':
      return linkCharge(test)
    case 'once':
      return once(test.slot, linkTest(test.part))
    case '&&':
    case '||': {
      const operands = test.operands.map(linkTest)
      const decisive = test.kind === '||'
      return (current, walk, depth) => {
        for (const operand of operands) if (operand(current, walk, depth) === decisive) return decisive
        return !decisive
      }
    }
    case '!': {
      const operand = linkTest(test.operand)
      return (current, walk, depth) => !operand(current, walk, depth)
    }
    case 'exists': {
      const walker = link(test.query.steps, FOCUS)
      return (current, walk, depth) =>
        canRead(walker, startOf(test.query.fromRoot, current, walk), walk, depth)
    }
    case 'compare': {
      const [left, right] = [linkValue(test.left), linkValue(test.right)]
      if (test.isMetered) {
        return (current, walk, depth) =>
          compareWithin(
            budgetOf(walk),
            left(current, walk, depth),
            test.operator,
            right(current, walk, depth),
          )
      }
      return (current, walk, depth) =>
        compare(left(current, walk, depth), test.operator, right(current, walk, depth))
    }
    default: {
      const [text, pattern] = [linkValue(test.text), linkValue(test.pattern)]
      const whole = test.kind === 'match'
      return (current, walk, depth) =>
        testPattern(
          text(current, walk, depth),
          pattern(current, walk, depth),
          whole,
          test.isMetered ? budgetOf(walk) : undefined,
          test.isOwnPattern,
        )
    }
  }
}

export function where(test: Test): WhereStep {
  return {
    kind: 'where',
    test,
    link(rest) {
      const passes = linkTest(test)
      return {
        read: (value, walk, depth, into) =>
          passes(value, walk, depth) ? rest.read(value, walk, depth, into) : miss(walk, depth, value),
        write: (value, walk, depth, mode) =>
          passes(value, walk, depth) ? rest.write(value, walk, depth, mode) : MISS,
      }
    },
    print: () => 'where(…)',
  }
}
