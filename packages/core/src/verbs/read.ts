import { type Chain, checkLens, isLens } from '../lens.js'
import { follow } from '../walk/plain-keys.js'
import type { AnyLens } from '../types/lens.js'
import type { Expected, LensArgument } from '../types/verbs/arguments.js'
import type { DataLast, FirstArgument } from '../types/verbs/data-last.js'
import type { DataArgument, EndState } from '../types/verbs/data.js'
import type { Location } from '../types/verbs/location.js'
import type { Focus, GetResult } from '../types/walk/reading.js'
import { canRead, newFoci, startWalk } from '../walk/walk.js'
import { later } from './later.js'

/** The foci, or `undefined` on a miss. */
function collect(data: unknown, lens: Chain, locating?: boolean): unknown[] | undefined {
  const foci = newFoci(locating)
  return lens.walker.read(data, startWalk(lens), 0, foci) ? foci.found : undefined
}

/**
 * The focus, or an array of the foci if the lens is many. A miss gives `fallback`, else `undefined` or `[]`.
 * Without the data, it gives a function of the data.
 *
 * @example
 * get({ ui: { zoom: 3 } }, path('ui', 'zoom')) // 3
 * const ids = [{ id: 1 }, { id: 2 }].map(get(path('id'))) // [1, 2]
 */
export function get<S, L>(lens: FirstArgument<S, L>): DataLast<S, L, 'get'>
export function get<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
): GetResult<EndState<S, L>, undefined>
export function get<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  fallback: Expected<S, L>['found'],
): GetResult<EndState<S, L>, never>
export function get<S, L extends AnyLens, Fallback>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  fallback: Fallback,
  ...none: Expected<S, L>['unlessWrong']
): GetResult<EndState<S, L>, Fallback>
export function get(data: unknown, lens?: unknown, fallback?: unknown): unknown {
  if (arguments.length === 1 && isLens(data)) return later(get, data)
  const chain = checkLens(lens, 'get')
  // Looked up once and compared, which a table of columns feels: a test for truth has to inspect the function.
  const generated = chain.generated?.get
  if (generated !== undefined) return generated(data, fallback)
  if (chain.keys) {
    // A plain path needs no walk: it cannot fail, and has no use for a trail.
    const focus = follow(data, chain.keys)
    return focus === undefined ? fallback : focus
  }
  const found = collect(data, chain)
  if (found) return chain.many ? found : found[0]
  return fallback === undefined && chain.many ? [] : fallback
}

/**
 * The foci, always as an array. Without the data, it gives a function of the data.
 *
 * @example
 * getAll({ a: 1 }, path('a')) // [1]
 * const notes = [{ note: 'late' }, {}].flatMap(getAll(path('note'))) // ['late']
 */
export function getAll<S, L>(lens: FirstArgument<S, L>): DataLast<S, L, 'getAll'>
export function getAll<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
): Focus<EndState<S, L>>[]
export function getAll(data: unknown, lens?: unknown): unknown {
  if (arguments.length === 1 && isLens(data)) return later(getAll, data)
  const chain = checkLens(lens, 'getAll')
  return chain.generated?.getAll ? chain.generated.getAll(data) : (collect(data, chain) ?? [])
}

/**
 * As `get`, but tells a hit from a miss.
 *
 * @example
 * view({ a: null }, path('a')) // { ok: true, value: null }
 */
export function view<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
): { ok: true; value: GetResult<EndState<S, L>, never> } | { ok: false }
export function view(data: unknown, lens: unknown): { ok: true; value: unknown } | { ok: false } {
  const chain = checkLens(lens, 'view')
  if (chain.generated?.view) return chain.generated.view(data)
  const found = collect(data, chain)
  return found ? { ok: true, value: chain.many ? found : found[0] } : { ok: false }
}

/**
 * Whether the lens hits. Without the data, it gives a function of the data.
 *
 * @example
 * exists({ a: undefined }, path('a')) // false
 * const noted = [{ note: 'late' }, {}].filter(exists(path('note'))) // [{ note: 'late' }]
 */
export function exists<S, L>(lens: FirstArgument<S, L>): DataLast<S, L, 'exists'>
export function exists<S, L extends AnyLens>(data: DataArgument<S, L>, lens: LensArgument<S, L>): boolean
export function exists(data: unknown, lens?: unknown): unknown {
  if (arguments.length === 1 && isLens(data)) return later(exists, data)
  const chain = checkLens(lens, 'exists')
  return chain.generated?.exists
    ? chain.generated.exists(data)
    : canRead(chain.walker, data, startWalk(chain), 0)
}

/**
 * The keys that lead to each focus.
 *
 * @example
 * locate({ tags: ['a', 'b'] }, path('tags', -1)) // [['tags', 1]]
 */
export function locate<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
): Location<S, L>[]
export function locate(data: unknown, lens: unknown): unknown[][] {
  const chain = checkLens(lens, 'locate')
  return chain.generated?.locate
    ? chain.generated.locate(data)
    : ((collect(data, chain, true) as unknown[][]) ?? [])
}
