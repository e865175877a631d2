import { missing } from '../errors/failures.js'
import { type Chain, checkLens, lensOf } from '../lens.js'
import { type BaseStep, contains, link, print } from '../step.js'
import { ABSENT, MISS } from '../symbols.js'
import { traitsOf } from '../traits.js'
import type { Built, Context, InnerLens } from '../types/context.js'
import type { AnyLens, StepsOf } from '../types/lens.js'
import { creation, FORCE } from '../walk/mode.js'
import { canRead, FOCUS, keysSoFar, type Walk, type Walker } from '../walk/walk.js'

export interface RequiredStep extends BaseStep<'required'> {
  readonly branches: readonly [Chain]
}

/** The values on which each `required` of a walk has been seen to hit. */
export type Proofs = Map<unknown, Set<unknown>>

export function proofsFor(proofs: Proofs, step: unknown): Set<unknown> {
  return proofs.get(step) ?? proofs.set(step, new Set()).get(step)!
}

/**
 * `required` walks its lens twice, to check it and to use it, which would double the work with each one nested
 * inside. So such a step checks a value once, unless the second check could be told from the first.
 */
export function remembersProofs({ branches: [inner] }: RequiredStep): boolean {
  return inner.demanding && !contains(inner.steps, step => traitsOf(step).isSituated, true)
}

function linkRequired(step: RequiredStep, rest: Walker): Walker {
  const [inner] = step.branches
  const alone = inner.walker
  const whole = rest === FOCUS ? alone : link(inner.steps, rest)
  const remembers = remembersProofs(step)
  const demand = (value: unknown, walk: Walk, depth: number): void => {
    const proven = remembers ? proofsFor((walk.proofs ??= new Map()), step) : undefined
    if (proven?.has(value)) return
    if (!canRead(alone, value, walk, depth))
      missing(walk.lens, keysSoFar(walk, walk.missDepth), walk.missValue)
    proven?.add(value)
  }
  return {
    read(value, walk, depth, into) {
      demand(value, walk, depth)
      return (remembers && whole === alone && into?.isProbe) || whole.read(value, walk, depth, into)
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
  lens: InnerLens<C, L>,
): Built<C, [['required', StepsOf<L>]]>
export function required(lens: unknown): unknown {
  const inner = checkLens(lens, 'required', 'the argument')
  const step: RequiredStep = {
    kind: 'required',
    branches: [inner],
    link: rest => linkRequired(step, rest),
    print: show => `required(${print(inner.steps, show)})`,
  }
  return lensOf(step)
}
