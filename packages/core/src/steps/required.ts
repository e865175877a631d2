import { missing } from '../errors/failures.js'
import { type Chain, checkLens, lensOf } from '../lens.js'
import { type BaseStep, link, print } from '../step.js'
import { ABSENT, MISS } from '../symbols.js'
import type { Built, Context, LensOn, SourceIn } from '../types/context.js'
import type { AnyLens, StepsOf } from '../types/lens.js'
import { creation, FORCE } from '../walk/mode.js'
import { canRead, FOCUS, keysSoFar, type Walk, type Walker } from '../walk/walk.js'

export interface RequiredStep extends BaseStep<'required'> {
  readonly branches: readonly [Chain]
}

function linkRequired(inner: Chain, rest: Walker): Walker {
  const alone = link(inner.steps, FOCUS)
  const whole = link(inner.steps, rest)
  const demand = (value: unknown, walk: Walk, depth: number): void => {
    if (!canRead(alone, value, walk, depth))
      missing(walk.lens, keysSoFar(walk, walk.missDepth), walk.missValue)
  }
  return {
    read(value, walk, depth, into) {
      demand(value, walk, depth)
      return whole.read(value, walk, depth, into)
    },
    write(value, walk, depth, mode) {
      // Only forcing goes on below an absent key. For the other verbs the lens has already missed.
      if (value === ABSENT)
        return creation(mode) === FORCE ? missing(walk.lens, keysSoFar(walk, depth), undefined) : MISS
      demand(value, walk, depth)
      return whole.write(value, walk, depth, mode)
    },
  }
}

/**
 * The same lens, but where a read would miss, every verb throws a `PathError` with the code `missing`.
 *
 * @example
 * get({ user: {} }, required(path('user', 'id'))) // throws, at ['user', 'id']
 */
export function required<L extends AnyLens, C extends Context = []>(
  lens: L | LensOn<SourceIn<C>>,
): Built<C, [['required', StepsOf<L>]]>
export function required(lens: unknown): unknown {
  const inner = checkLens(lens, 'required', 'the argument')
  return lensOf({
    kind: 'required',
    branches: [inner],
    link: rest => linkRequired(inner, rest),
    print: show => `required(${print(inner.steps, show)})`,
  })
}
