import { LocationIndex } from '../containers/location-index.js'
import { isObject } from '../containers/kinds.js'
import { checkFunction, wrongArgument } from '../errors/arguments.js'
import { fail } from '../errors/failures.js'
import { checkLens } from '../lens.js'
import type { AnyLens } from '../types/lens.js'
import type { Expected, LensArgument } from '../types/verbs/arguments.js'
import type { DataArgument } from '../types/verbs/data.js'
import type { Converter, Convertible, ConvertResult, MaybePromise } from '../types/verbs/reshaping.js'
import { performLocated } from './located.js'
import { getAll, locate } from './read.js'
import { runAll, type Schedule } from './run-all.js'
import { CONVERT } from './writes.js'

function checkSchedule(options: unknown): Schedule {
  if (!isObject(options) || Array.isArray(options))
    wrongArgument('convertAsync', 'the options', 'an object, such as { concurrency: 8 }', options)
  const { concurrency = Infinity, signal } = options as Schedule
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency > 0))
    wrongArgument('convertAsync', 'concurrency', 'a whole number above zero, or Infinity', concurrency)
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    wrongArgument('convertAsync', 'signal', 'an AbortSignal', signal)
  return { concurrency, signal }
}

/**
 * As `convert`, for an `update` that has to be awaited. It finds all foci first, and starts `update` on them in order,
 * at most `concurrency` at a time. The first failure, or an abort, rejects with that reason, and no more are started.
 *
 * @example
 * await convertAsync({ ids: [1, 2] }, path('ids').to(star()), async id => `#${id}`, { concurrency: 8 })
 * // { ids: ['#1', '#2'] }
 */
export function convertAsync<
  S,
  L extends AnyLens,
  New extends MaybePromise<Convertible<S, L>> = PromiseLike<Expected<S, L>['value']>,
>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  update: Converter<S, L, New>,
  options?: Schedule,
): Promise<ConvertResult<S, L, Awaited<New>>>
export async function convertAsync(
  data: unknown,
  lens: unknown,
  update: (focus: never, keys: never) => unknown,
  options: unknown = {},
): Promise<unknown> {
  const chain = checkLens(lens, 'convertAsync')
  checkFunction(update, 'convertAsync', 'the update')
  const schedule = checkSchedule(options)
  if (schedule.signal?.aborted) throw schedule.signal.reason

  const foci: unknown[] = getAll(data, lens as AnyLens)
  const locations: unknown[][] = locate(data, lens as AnyLens)
  const index = new LocationIndex(data)
  for (const keys of locations) {
    if (index.add(keys)) continue
    const problem = 'this focus overlaps another, so one result would depend on the other.'
    fail('conflict', chain, keys, `${problem} Narrow the lens, or convert them in two calls.`)
  }

  const results = await runAll(
    foci.length,
    i => update(foci[i] as never, [...locations[i]!] as never),
    schedule,
  )
  return performLocated(CONVERT, data, chain, (focus: unknown, keys: unknown[]) => {
    // A write also passes through branches that then miss. Their foci were never listed.
    const number = index.numberOf(keys)
    return number === undefined ? focus : results[number]
  })
}
