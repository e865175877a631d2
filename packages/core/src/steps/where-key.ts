import { checkFunction } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import { ABSENT, MISS } from '../symbols.js'
import type { Built, Context, KeyIn } from '../types/context.js'
import { SEARCH } from '../walk/mode.js'
import { miss, type Walk, type Walker } from '../walk/walk.js'
import type { Predicate } from './filtering.js'

export interface WhereKeyStep extends BaseStep<'whereKey'> {
  readonly predicate: Predicate
}

function linkWhereKey(predicate: Predicate, rest: Walker): Walker {
  const passes = (walk: Walk, depth: number): unknown => depth > 0 && predicate(walk.trail[depth - 1])
  return {
    read: (value, walk, depth, into) =>
      passes(walk, depth) ? rest.read(value, walk, depth, into) : miss(walk, depth, value),
    write: (value, walk, depth, mode) =>
      value !== ABSENT && passes(walk, depth) ? rest.write(value, walk, depth, mode & ~SEARCH) : MISS,
  }
}

/**
 * Passes the values whose key `predicate`, which must be pure, returns truthy for. It misses at the root.
 * An array's or a Set's keys are positions.
 *
 * @example
 * const headers: Record<string, string> = { 'x-trace': '7', accept: 'text/html' }
 * remove(headers, star().to(whereKey(name => name.startsWith('x-')))) // { accept: 'text/html' }
 */
export function whereKey<C extends Context = [], Key = KeyIn<C>>(
  predicate: (key: Key) => unknown,
): Built<C, [['whereKey', Key]]>
export function whereKey(predicate: Predicate): unknown {
  return lensOf({
    kind: 'whereKey',
    predicate: checkFunction(predicate, 'whereKey', 'the predicate'),
    captures: [predicate],
    link: rest => linkWhereKey(predicate, rest),
    print: () => 'whereKey(…)',
  })
}
