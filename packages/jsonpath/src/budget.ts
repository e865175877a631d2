// What one run of a query may do. Generated code calls these too, at the same points, so both stop alike.
import { childValues, fail, isObject, kindOf } from '../../core/src/door.js'

/** The steps that a query may take on any data, and those that each part of the data adds. */
export const STEPS = { atLeast: 10_000_000, perValue: 64, perCharacter: 4 }

/** What selecting a node costs. It is more than a step, because the node stays in memory. */
export const STEPS_PER_SELECTION = 4

const WIDE_OBJECT = { keys: 1000, stepsPerKey: 8 }

/** However large the data, a list of many more nodes could end the process. */
export const MAX_SELECTED = 20_000_000

export interface Budget {
  /** The steps that are left, of those earned so far. */
  left: number
  selected: number
  readonly data: unknown
  /** Few queries need more than `STEPS.atLeast`, so the data is measured only then, and only as far as needed. */
  earnings: Iterator<number, void> | undefined
  /** The latest patterns whose building has been paid for, and their bulk together. */
  built: { readonly names: Set<string>; bulk: number } | undefined
}

export function newBudget(data: unknown): Budget {
  return { left: STEPS.atLeast, selected: 0, data, earnings: undefined, built: undefined }
}

/** Each of these gives `true`, to serve as the test of a filter. */
export function spend(budget: Budget, steps: number): true {
  if ((budget.left -= steps) < 0) earnMore(budget)
  return true
}

export function spendOnChildren(budget: Budget, value: unknown): true {
  return !isObject(value) || spend(budget, stepsToList(value))
}

/** `keys` is the length of the location that is listed for the node, or 0. */
export function spendOnSelection(budget: Budget, keys: number): true {
  if (++budget.selected > MAX_SELECTED) exceeded(`selects over ${MAX_SELECTED} nodes`)
  return spend(budget, STEPS_PER_SELECTION + keys)
}

export function stepsToRead(characters: number): number {
  return characters >>> 3
}

/** Listing an object's keys takes longer than running through an array, and a very wide one has to sort them. */
function stepsToList(value: object): number {
  if (Array.isArray(value)) return value.length
  const { length } = kindOf(value) === 'ordinary' ? Object.keys(value) : (childValues(value) ?? [])
  return 2 + length * (length > WIDE_OBJECT.keys ? WIDE_OBJECT.stepsPerKey : 1)
}

function earnMore(budget: Budget): void {
  budget.earnings ??= earningsOf(budget.data)
  while (budget.left < 0) {
    const earned = budget.earnings.next()
    if (earned.done) exceeded('takes more steps than data of this size allows')
    budget.left += earned.value
  }
}

/** The steps that the data adds, a container at a time. One that is shared counts once, so a cycle ends too. */
function* earningsOf(data: unknown): Generator<number, void> {
  const containers = new Set<object>([[data]])
  for (const container of containers) {
    let steps = 0
    for (const child of childValues(container) ?? []) {
      steps += STEPS.perValue
      if (typeof child === 'string') steps += STEPS.perCharacter * child.length
      else if (isObject(child)) containers.add(child)
    }
    yield steps
  }
}

function exceeded(problem: string): never {
  const advice = 'Look for a repeated selector, one .. after or inside another, or a large pattern.'
  fail('limit', 'jsonPath(…)', [], `the query ${problem}. ${advice}`)
}
