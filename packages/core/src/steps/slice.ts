import { checkInteger } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import type { Built, Context } from '../types/context.js'
import { linkTraversal, type Range } from './traversal.js'

type Bound = number | undefined

export interface SliceStep extends BaseStep<'slice'> {
  readonly bounds: readonly [start: Bound, end: Bound, step: Bound]
}

export function checkBound(bound: unknown, argument: string): Bound {
  return bound === undefined ? undefined : checkInteger(bound, 'slice', argument)
}

/** The positions that RFC 9535, section 2.3.4.2.2, selects. */
export function sliceRange(length: number, start: Bound, end: Bound, stride = 1): Range {
  const [lowest, highest] = stride < 0 ? [-1, length - 1] : [0, length]
  const clamp = (bound: Bound, otherwise: number): number =>
    bound === undefined ? otherwise : Math.min(Math.max(bound < 0 ? bound + length : bound, lowest), highest)
  const from = clamp(start, stride < 0 ? highest : lowest)
  const to = clamp(end, stride < 0 ? lowest : highest)
  return [from, stride === 0 ? 0 : Math.max(Math.ceil((to - from) / stride), 0), stride]
}

/**
 * As `star`, over part of an array. Negative bounds count from the end, and a negative step goes backwards.
 *
 * @example
 * get([0, 1, 2, 3, 4], slice(1, -1)) // [1, 2, 3]
 */
export function slice<C extends Context = []>(
  start?: number,
  end?: number,
  step?: number,
): Built<C, [['slice']]>
export function slice(start?: number, end?: number, step?: number): unknown {
  const bounds = [checkBound(start, 'start'), checkBound(end, 'end'), checkBound(step, 'step')] as const
  const range = (parent: unknown, length: number): Range =>
    sliceRange(Array.isArray(parent) ? length : 0, ...bounds)
  return lensOf({
    kind: 'slice',
    many: true,
    bounds,
    captures: bounds,
    link: rest => linkTraversal({ needs: 'any', range }, rest),
    print: show => `slice(${bounds.map(bound => show(bound)).join(', ')})`,
  })
}
