// The vocabulary that the interpreter, the printer and the generator share.
import type { Chain } from './lens.js'
import type { Walker } from './walk/walk.js'

/** Prints one argument of a step. The generator passes its own, to leave room for run-time values. */
export type Show = (value: unknown, format?: (value: never) => string) => string

/** A step brings its own behaviour, so a bundle holds only the steps that it uses. */
export interface Step {
  readonly kind: string
  /** The keys of a key step. */
  readonly keys?: readonly unknown[]
  /** Whether the step itself makes a lens many. */
  readonly many?: boolean
  /** The lenses inside the step. */
  readonly branches?: readonly Chain[]
  /** Whether those lenses build one value, as the fields of `pick` do, instead of leading to foci. */
  readonly gathers?: boolean
  link(rest: Walker): Walker
  print(show: Show): string
}

export function link(steps: readonly Step[], rest: Walker): Walker {
  for (let i = steps.length - 1; i >= 0; i--) rest = steps[i]!.link(rest)
  return rest
}

export function print(steps: readonly Step[], show: Show): string {
  return steps.map(step => step.print(show)).join(' ~> ') || 'path()'
}

/** Whether any step passes `test`, at any depth. `seen` ends the cycles that `recursive` makes. */
export function contains(
  steps: readonly Step[],
  test: (step: Step) => unknown,
  insideFields: boolean,
  seen = new Set<Chain>(),
): boolean {
  const enter = (branch: Chain): boolean =>
    !seen.has(branch) && contains(branch.steps, test, insideFields, seen.add(branch))
  return steps.some(step => test(step) || ((insideFields || !step.gathers) && step.branches?.some(enter)))
}
