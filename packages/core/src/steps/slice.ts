import { checkInteger } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import type { Built, Context } from '../types/context.js'
import { type Bounds, linkTraversal, selection, type Visiting } from './traversal.js'

export interface SliceStep extends BaseStep<'slice'> {
  readonly bounds: Bounds
}

export function checkBound(bound: unknown, argument: string): number | undefined {
  return bound === undefined ? undefined : checkInteger(bound, 'slice', argument)
}

export function slicing(bounds: Bounds): Visiting {
  return { needs: 'any', only: selection(bounds, true) }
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
  return lensOf({
    kind: 'slice',
    many: true,
    bounds,
    captures: bounds,
    link: rest => linkTraversal(slicing(bounds), rest),
    print: show => `slice(${bounds.map(bound => show(bound)).join(', ')})`,
  })
}
