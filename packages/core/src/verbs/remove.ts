import { drop } from '../containers/keys.js'
import { checkFunction, wrongArgument } from '../errors/arguments.js'
import { checkLens, isLens } from '../lens.js'
import { GONE, REMOVE } from '../symbols.js'
import type { AnyLens } from '../types/lens.js'
import type { Callback, Expected, LensArgument } from '../types/verbs/arguments.js'
import type { DataLast, FirstArgument } from '../types/verbs/data-last.js'
import type { DataArgument, EndState, WriteResult } from '../types/verbs/data.js'
import type { Answer, Answered, IfCalled, RemoveResult } from '../types/verbs/results.js'
import type { GetResult } from '../types/walk/reading.js'
import { MAY_REMOVE } from '../walk/mode.js'
import type { Update } from '../walk/walk.js'
import { later } from './later.js'
import { get } from './read.js'
import { perform } from './perform.js'
import { DELETE, OVER } from './writes.js'

/**
 * Deletes each focus. Arrays close the gap; parents stay, even if empty.
 * Without the data, it gives a change: a function of the data, as `update` takes.
 *
 * @example
 * remove({ queue: ['a', 'b', 'c'] }, path('queue', 1)) // { queue: ['a', 'c'] }
 * update(['a', 'b'], remove(path(0))) // ['b']
 */
export function remove<S, L>(lens: FirstArgument<S, L>): DataLast<S, L, 'remove'>
export function remove<S, L extends AnyLens, Called extends boolean = true>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
): IfCalled<Called, RemoveResult<S, L>>
export function remove(data: unknown, lens?: unknown): unknown {
  if (arguments.length === 1 && isLens(data)) return later(remove, data)
  const chain = checkLens(lens, 'remove')
  return chain.generated?.remove ? chain.generated.remove(data) : perform(DELETE, data, chain)
}

/**
 * What `get` and `remove` give, as a pair.
 *
 * @example
 * pop({ a: 1, b: 2 }, path('a')) // [1, { b: 2 }]
 */
export function pop<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
): [GetResult<EndState<S, L>, undefined>, RemoveResult<S, L>]
export function pop(data: unknown, lens: unknown): [unknown, unknown] {
  const chain = checkLens(lens, 'pop') as unknown as AnyLens
  return [get(data, chain), remove(data, chain)]
}

/** Splits the answers of a `getAndUpdate` callback: results go to `results`, new values to the walk. */
export function gathering(update: Update, results: unknown[]): Update {
  checkFunction(update, 'getAndUpdate', 'the update')
  return focus => {
    const answer = update(focus)
    if (answer === REMOVE) {
      results.push(focus)
      return GONE
    }
    if (!Array.isArray(answer) || answer.length !== 2) {
      wrongArgument('getAndUpdate', 'the result of the update', 'a pair [result, next] or REMOVE', answer)
    }
    results.push(answer[0])
    return answer[1]
  }
}

/**
 * Reads and writes in one pass. `update` returns `[result, next]`, or `REMOVE` to delete the focus
 * and have it as the result.
 *
 * @example
 * getAndUpdate({ id: 27 }, path('id'), n => [n, n + 1]) // [27, { id: 28 }]
 */
export function getAndUpdate<S, L extends AnyLens, A extends Answer<Expected<S, L>['value']>>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  update: Callback<[focus: Expected<S, L>['focus']], A>,
): [Answered<EndState<S, L>, A>, WriteResult<S, L>]
export function getAndUpdate(data: unknown, lens: unknown, update: Update): [unknown, unknown] {
  const chain = checkLens(lens, 'getAndUpdate')
  if (chain.generated?.getAndUpdate) return chain.generated.getAndUpdate(data, update)
  const results: unknown[] = []
  const write = { mode: MAY_REMOVE, means: { drop, results }, newFocus: OVER.newFocus }
  const next = perform(write, data, chain, gathering(update, results))
  return [chain.many ? results : results[0], next]
}
