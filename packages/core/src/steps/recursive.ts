import { checkFunction } from '../errors/arguments.js'
import { tooDeep } from '../errors/failures.js'
import { isOverflow } from '../errors/overflow.js'
import { type Chain, checkLens, lensOf } from '../lens.js'
import { MAX_DEPTH } from '../limits.js'
import { link, print, type BaseStep } from '../step.js'
import type { Built, Context } from '../types/context.js'
import type { AnyLens, Optic, StepsOf } from '../types/lens.js'
import { keysSoFar, type Walk, type Walker } from '../walk/walk.js'

/** Both the `recursive` step and its `self` have the body as their one branch. */
export interface RecursiveStep extends BaseStep<'recursive' | 'self'> {
  readonly branches: readonly Chain[]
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
      if (walk.turns > 0 && isOverflow(error)) tooDeep(walk.lens, keysSoFar(walk, depth))
      throw error
    }
  }
  return {
    read: (value, walk, depth, into) => guarded(walk, depth, () => body.read(value, walk, depth, into)),
    write: (value, walk, depth, mode) => guarded(walk, depth, () => body.write(value, walk, depth, mode)),
  }
}

/** The two halves of `recursive`: a `self` to build the body with, and the function that ties the knot. */
export function startRecursion(): { self: Chain; close(body: Chain): Chain } {
  const branches: Chain[] = []
  const linked = new WeakMap<Walker, Walker>()
  const linkBody = (rest: Walker): Walker => {
    const body = checkLens(branches[0], 'recursive', 'the definition, before self is used,')
    if (!linked.has(rest)) linked.set(rest, link(body.steps, rest))
    return linked.get(rest)!
  }
  return {
    self: lensOf({
      kind: 'self',
      branches,
      link: rest => linkSelf(() => linkBody(rest)),
      print: () => 'self',
    }),
    close(body) {
      branches.push(body)
      return lensOf({
        kind: 'recursive',
        branches,
        link: rest => linkEntry(linkBody(rest)),
        print: show => `recursive(self => ${print(body.steps, show)})`,
      })
    },
  }
}

/**
 * A lens that refers to itself. `define` runs once, at once.
 *
 * @example
 * const leaves = recursive(self => star().to(or(self, matching(_))))
 * get([1, { x: [2, 3] }], leaves) // [1, 2, 3]
 */
export function recursive<
  Body extends AnyLens,
  Self extends AnyLens = Optic<[['self']]>,
  C extends Context = [],
>(define: (self: Self) => Body): Built<C, [['recursive', StepsOf<Body>]]>
export function recursive(define: (self: never) => unknown): unknown {
  checkFunction(define, 'recursive', 'the definition')
  const { self, close } = startRecursion()
  return close(checkLens(define(self as never), 'recursive', 'the result of the definition'))
}
