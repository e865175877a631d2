// Combinators inside each other cost several stack frames a level, and how many fit is up to the engine.
import { isOverflow } from './errors/overflow.js'
import { PathError } from './errors/path-error.js'
import type { Step } from './step.js'

/** Only every so many levels watch for an overflow, since watching takes stack too. */
export const UNWATCHED_LEVELS = 128

const levels = new WeakMap<Step, number>()

function withinStack<T>(run: () => T): T {
  try {
    return run()
  } catch (error) {
    if (!isOverflow(error)) throw error
    throw new PathError(
      'limit',
      'A lens nests deeper than the stack allows. Give one combinator many branches.',
    )
  }
}

/** For a step with many inside it: the same step, but running out of stack is `limit`. */
export function watchingStack(step: Step): Step {
  const inner = step.branches!.flatMap(branch => branch.steps)
  const level = 1 + inner.reduce((deepest, each) => Math.max(deepest, levels.get(each) ?? -1), -1)
  const { link, print } = step
  levels.set(step, level)
  if (level % UNWATCHED_LEVELS > 0) return step
  step.print = show => withinStack(() => print(show))
  step.link = rest => {
    const walker = withinStack(() => link(rest))
    return {
      read: (...args) => withinStack(() => walker.read(...args)),
      write: (...args) => withinStack(() => walker.write(...args)),
    }
  }
  return step
}
