// The vocabulary that the interpreter, the printer and the generator share.
import type { Chain } from './lens.js'
import type { BranchingStep } from './steps/branching.js'
import type { CheckedStep } from './steps/checked.js'
import type { ChildrenStep } from './steps/children.js'
import type { CustomStep } from './steps/custom.js'
import type { DebugStep } from './steps/debug.js'
import type { FilteringStep } from './steps/filtering.js'
import type { IsoStep } from './steps/iso.js'
import type { KeyStep } from './steps/key-step.js'
import type { MatchingStep } from './steps/matching.js'
import type { PickStep } from './steps/pick.js'
import type { QueryStep, WhereStep } from './steps/query.js'
import type { RecursiveStep } from './steps/recursive.js'
import type { RequiredStep } from './steps/required.js'
import type { SliceStep } from './steps/slice.js'
import type { WhereKeyStep } from './steps/where-key.js'
import type { Walker } from './walk/walk.js'

/** Prints one argument of a step. The generator passes its own, to leave room for run-time values. */
export type Show = (value: unknown, format?: (value: never) => string) => string

/** A step brings its own behaviour, so a bundle holds only the steps that it uses. */
export interface BaseStep<Name extends string> {
  readonly kind: Name
  /** The keys of a key step. */
  readonly keys?: readonly unknown[]
  /** The step's arguments that are not lenses, as it checked and kept them. Generated code reads these. */
  readonly captures?: readonly unknown[]
  /** Whether the step itself makes a lens many. */
  readonly many?: boolean
  /** The lenses inside the step. */
  readonly branches?: readonly Chain[]
  /** Whether those lenses build one value, as the fields of `pick` do, instead of leading to foci. */
  readonly gathers?: boolean
  link(rest: Walker): Walker
  print(show: Show): string
}

/** Every step there is. Each table of steps is keyed by `Kind`, so a new member is a type error in all of them. */
export type Step =
  | KeyStep
  | MatchingStep
  | FilteringStep
  | WhereKeyStep
  | ChildrenStep
  | SliceStep
  | BaseStep<'descendants'>
  | RecursiveStep
  | BranchingStep
  | PickStep
  | RequiredStep
  | IsoStep
  | CheckedStep
  | CustomStep
  | DebugStep
  | QueryStep
  | BaseStep<'endOfQuery'>
  | WhereStep

export type Kind = Step['kind']

export type StepOf<K, Steps = Step> = Steps extends { kind: infer Kinds }
  ? K extends Kinds
    ? Steps
    : never
  : never

export function link(steps: readonly Step[], rest: Walker): Walker {
  for (let i = steps.length - 1; i >= 0; i--) rest = steps[i]!.link(rest)
  return rest
}

export function print(steps: readonly Step[], show: Show): string {
  return steps.map(step => step.print(show)).join(' ~> ') || 'path()'
}

/** Whether any step passes `test`, at any depth. */
export function contains(
  steps: readonly Step[],
  test: (step: Step) => unknown,
  insideFields: boolean,
): boolean {
  // A Set visits what is added to it, and each list once, which ends the cycles that `recursive` makes.
  const lists = new Set([steps])
  for (const list of lists) {
    for (const step of list) {
      if (test(step)) return true
      if (insideFields || !step.gathers) step.branches?.forEach(branch => lists.add(branch.steps))
    }
  }
  return false
}

/** Adds the captures of each step, before those of the steps inside it. */
export function listCaptures(steps: readonly Step[], list: Step['captures'][]): Step['captures'][] {
  for (const { kind, captures, branches = [] } of steps) {
    list.push(captures)
    if (kind !== 'self') for (const branch of branches) listCaptures(branch.steps, list)
  }
  return list
}
