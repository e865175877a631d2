import { checkFunction } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import { ABSENT, MISS } from '../symbols.js'
import type { Built, Context, Needed } from '../types/context.js'
import { SEARCH } from '../walk/mode.js'
import { miss, type Walker } from '../walk/walk.js'

export type Predicate = (value: unknown) => unknown

export interface FilteringStep extends BaseStep<'filtering'> {
  readonly predicate: Predicate
}

export function linkGuard(passes: Predicate, rest: Walker): Walker {
  return {
    read: (value, walk, depth, into) =>
      passes(value) ? rest.read(value, walk, depth, into) : miss(walk, depth, value),
    write: (value, walk, depth, mode) =>
      value !== ABSENT && passes(value) ? rest.write(value, walk, depth, mode & ~SEARCH) : MISS,
    guard: [passes, rest],
  }
}

/**
 * Passes the values for which `predicate`, which must be pure, returns truthy. A type guard narrows.
 *
 * @example
 * get([1, 2, 3], star().to(filtering((n: number) => n > 1))) // [2, 3]
 */
export function filtering<Value, Proven extends Value, C extends Context = []>(
  predicate: (value: Value) => value is Proven,
): Built<C, [['filtering', Needed<C, Value>, Proven]], Value>
export function filtering<Value, C extends Context = []>(
  predicate: (value: Value) => unknown,
): Built<C, [['filtering', Needed<C, Value>]], Value>
export function filtering(predicate: Predicate): unknown {
  return lensOf({
    kind: 'filtering',
    predicate: checkFunction(predicate, 'filtering', 'the predicate'),
    captures: [predicate],
    link: rest => linkGuard(predicate, rest),
    print: () => 'filtering(…)',
  })
}
