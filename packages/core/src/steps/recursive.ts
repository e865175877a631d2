import { checkFunction } from '../errors/arguments.js'
import { tooDeep } from '../errors/failures.js'
import { type Chain, checkLens, lensOf } from '../lens.js'
import { MAX_DEPTH } from '../limits.js'
import { link, print, type Step } from '../step.js'
import { keysSoFar, type Walk, type Walker } from '../walk/walk.js'

/** Both the `recursive` step and its `self` have the body as their one branch. */
export interface RecursiveStep extends Step {
  readonly kind: 'recursive' | 'self'
  readonly branches: readonly Chain[]
}

/** Whether the engine ran out of stack, which a body of many steps can do before it is 512 levels deep. */
function isOverflow(error: unknown, walk: Walk): boolean {
  return walk.turns > 32 && error instanceof Error && /call stack size|too much recursion/.test(error.message)
}

function linkSelf(linkBody: () => Walker): Walker {
  let body: Walker | undefined
  // Turns are counted as well as keys, because a body may reach `self` without descending.
  const enter = (walk: Walk, depth: number): Walker => {
    if (++walk.turns > MAX_DEPTH || depth > MAX_DEPTH) tooDeep(walk.lens, keysSoFar(walk, depth))
    return (body ??= linkBody())
  }
  return {
    read(value, walk, depth, into) {
      const hit = enter(walk, depth).read(value, walk, depth, into)
      walk.turns--
      return hit
    },
    write(value, walk, depth, mode) {
      const result = enter(walk, depth).write(value, walk, depth, mode)
      walk.turns--
      return result
    },
  }
}

function linkEntry(body: Walker): Walker {
  const guarded = <T>(walk: Walk, depth: number, run: () => T): T => {
    try {
      return run()
    } catch (error) {
      if (isOverflow(error, walk)) tooDeep(walk.lens, keysSoFar(walk, depth))
      throw error
    }
  }
  return {
    read: (value, walk, depth, into) => guarded(walk, depth, () => body.read(value, walk, depth, into)),
    write: (value, walk, depth, mode) => guarded(walk, depth, () => body.write(value, walk, depth, mode)),
  }
}

/**
 * A lens that refers to itself. `define` runs once, at once.
 *
 * @example
 * const leaves = recursive(self => star().to(or(self, matching(_))))
 * get([1, { x: [2, 3] }], leaves) // [1, 2, 3]
 */
export function recursive(define: (self: Chain) => Chain): Chain {
  checkFunction(define, 'recursive', 'the definition')
  const branches: Chain[] = []
  const linked = new WeakMap<Walker, Walker>()
  const linkBody = (rest: Walker): Walker => {
    const body = checkLens(branches[0], 'recursive', 'the definition, before self is used,')
    if (!linked.has(rest)) linked.set(rest, link(body.steps, rest))
    return linked.get(rest)!
  }
  const self = lensOf<RecursiveStep>({
    kind: 'self',
    branches,
    link: rest => linkSelf(() => linkBody(rest)),
    print: () => 'self',
  })
  const body = checkLens(define(self), 'recursive', 'the result of the definition')
  branches.push(body)
  return lensOf<RecursiveStep>({
    kind: 'recursive',
    branches,
    link: rest => linkEntry(linkBody(rest)),
    print: show => `recursive(self => ${print(body.steps, show)})`,
  })
}
