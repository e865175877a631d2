import { checkFunction } from '../errors/arguments.js'
import { checkLens, isLens } from '../lens.js'
import type { AnyLens } from '../types/lens.js'
import type { Expected, LensArgument } from '../types/verbs/arguments.js'
import type { DataLast, FirstArgument, LaterArgument, Unwidened } from '../types/verbs/data-last.js'
import type { DataArgument, WriteResult } from '../types/verbs/data.js'
import type { Update } from '../walk/walk.js'
import { later } from './later.js'
import { perform } from './perform.js'
import { FORCE_OVER, FORCE_SET, OVER, SET } from './writes.js'

function checkUpdate(update: unknown, verb: string): Update {
  return checkFunction(update as Update, verb, 'the update')
}

/**
 * Like assignment, on a copy: replaces each focus, and adds the last key to a parent that exists.
 * Without the data, it gives a change: a function of the data, as `update` takes.
 *
 * @example
 * set({ ui: { zoom: 3 } }, path('ui', 'zoom'), 4) // { ui: { zoom: 4 } }
 * update({ x: 1, y: 1 }, set(path('x'), 0), set(path('y'), 5)) // { x: 0, y: 5 }
 */
export function set<S, L, const Value>(
  lens: FirstArgument<S, L>,
  value: LaterArgument<S, L, Expected<S, L>['value'], Value>,
): DataLast<S, L, 'write', Value>
export function set<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  value: Expected<S, L>['value'],
): WriteResult<S, L>
export function set(data: unknown, lens: unknown, value?: unknown): unknown {
  if (arguments.length === 2 && isLens(data)) return later(set, data, lens)
  const chain = checkLens(lens, 'set')
  return chain.generated?.set ? chain.generated.set(data, value) : perform(SET, data, chain, value)
}

/**
 * Stores `update(focus)` at each focus that exists.
 * Without the data, it gives a change: a function of the data, as `update` takes.
 *
 * @example
 * over({ laps: [4, 6] }, path('laps', -1), n => n + 1) // { laps: [4, 7] }
 * update({ n: 1 }, over(path('n'), n => n * 2)) // { n: 2 }
 */
export function over<S, L, Old, New = Unwidened>(
  lens: FirstArgument<S, L>,
  update: LaterArgument<S, L, Expected<S, L>['update'], (focus: Old) => New>,
): DataLast<S, L, 'write', New, Old>
export function over<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  update: Expected<S, L>['update'],
): WriteResult<S, L>
export function over(data: unknown, lens: unknown, update?: unknown): unknown {
  if (arguments.length === 2 && isLens(data)) return later(over, data, checkUpdate(lens, 'over'))
  const chain = checkLens(lens, 'over')
  if (chain.generated?.over) return chain.generated.over(data, update)
  return perform(OVER, data, chain, checkUpdate(update, 'over'))
}

/**
 * As `set`, and creates the parents that are absent or `null`.
 * Without the data, it gives a change: a function of the data, as `update` takes.
 *
 * @example
 * forceSet({}, path('rows', 0, 'id'), 7) // { rows: [{ id: 7 }] }
 */
export function forceSet<S, L, const Value>(
  lens: FirstArgument<S, L>,
  value: LaterArgument<S, L, Expected<S, L>['value'], Value>,
): DataLast<S, L, 'write', Value>
export function forceSet<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  value: Expected<S, L>['value'],
): WriteResult<S, L>
export function forceSet(data: unknown, lens: unknown, value?: unknown): unknown {
  if (arguments.length === 2 && isLens(data)) return later(forceSet, data, lens)
  const chain = checkLens(lens, 'forceSet')
  return chain.generated?.forceSet
    ? chain.generated.forceSet(data, value)
    : perform(FORCE_SET, data, chain, value)
}

/**
 * As `over`, and creates an absent focus holding `update(initial)`.
 * Without the data, it gives a change: a function of the data, as `update` takes.
 *
 * @example
 * const log: { hits?: Record<string, number> } = {}
 * forceOver(log, path('hits', 'home'), n => n + 1, 0) // { hits: { home: 1 } }
 */
export function forceOver<S, L, Old, const Initial, New = Unwidened>(
  lens: FirstArgument<S, L>,
  update: LaterArgument<S, L, Expected<S, L>['update'], (focus: Old) => New>,
  initial: LaterArgument<S, L, Expected<S, L>['focus'], Initial>,
): DataLast<S, L, 'write', New, Old, Initial>
export function forceOver<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  update: Expected<S, L>['update'],
  initial: Expected<S, L>['focus'],
): WriteResult<S, L>
export function forceOver(data: unknown, lens: unknown, update: unknown, initial?: unknown): unknown {
  if (arguments.length === 3 && isLens(data))
    return later(forceOver, data, checkUpdate(lens, 'forceOver'), update)
  const chain = checkLens(lens, 'forceOver')
  if (chain.generated?.forceOver) return chain.generated.forceOver(data, update, initial)
  return perform(FORCE_OVER, data, chain, checkUpdate(update, 'forceOver'), initial)
}
