// The verbs that turn data into another shape.
import { checkFields, checkFunction } from '../errors/arguments.js'
import { checkLens, isLens } from '../lens.js'
import type { AnyLens } from '../types/lens.js'
import type { Inferring } from '../types/logic.js'
import type { Expected, LensArgument } from '../types/verbs/arguments.js'
import type { DataLast, FirstArgument, LaterArgument } from '../types/verbs/data-last.js'
import type { DataArgument, WriteResult } from '../types/verbs/data.js'
import type { Item, Items, MoreItems, SpreadItems } from '../types/verbs/items.js'
import type {
  Addable,
  Converter,
  Convertible,
  ConvertResult,
  EnsureResult,
} from '../types/verbs/reshaping.js'
import { later } from './later.js'
import { performLocated } from './located.js'
import { perform } from './perform.js'
import { APPEND, ASSIGN, CONVERT, ENSURE } from './writes.js'

/**
 * As `over`, but `update` may return another type, and also gets the keys that lead to the focus.
 * Without the data, it gives a change: a function of the data, as `pipe` takes.
 *
 * @example
 * convert({ at: '2031-01-02' }, path('at'), text => new Date(text)).at.getUTCFullYear() // 2031
 * convert(['a', 'b'], star(), (name, [position]) => `${position}: ${name}`) // ['0: a', '1: b']
 */
export function convert<S, L, Old, Keys = unknown[], New extends Convertible<S, L> = Expected<S, L>['value']>(
  lens: FirstArgument<S, L>,
  update: LaterArgument<S, L, Converter<S, L, New>, (focus: Old, keys: Keys) => New>,
): DataLast<S, L, 'convert', New, Old, Keys>
export function convert<S, L extends AnyLens, New extends Convertible<S, L> = Expected<S, L>['value']>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  update: Converter<S, L, New>,
): ConvertResult<S, L, New>
export function convert(data: unknown, lens: unknown, update?: unknown): unknown {
  if (arguments.length === 2 && isLens(data))
    return later(convert, data, checkFunction(lens, 'convert', 'the update'))
  const chain = checkLens(lens, 'convert')
  if (chain.generated?.convert) return chain.generated.convert(data, update)
  return performLocated(CONVERT, data, chain, checkFunction(update, 'convert', 'the update'))
}

/**
 * Like `??=`, on a copy: stores `value` at each focus that is absent or `null`, and creates parents as `forceSet` does.
 * Without the data, it gives a change: a function of the data, as `update` and `pipe` take.
 *
 * @example
 * const rules: { negated?: boolean }[] = [{ negated: true }, {}]
 * ensure(rules, star().to(path('negated')), false) // [{ negated: true }, { negated: false }]
 */
export function ensure<S, L, const Value>(
  lens: FirstArgument<S, L>,
  value: LaterArgument<S, L, Expected<S, L>['value'], Value>,
): DataLast<S, L, 'ensure', Value>
export function ensure<S, L extends AnyLens, Value>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  value: Inferring<Value, Expected<S, L>['value'], L>,
): EnsureResult<S, L, Value>
export function ensure(data: unknown, lens: unknown, value?: unknown): unknown {
  if (arguments.length === 2 && isLens(data)) return later(ensure, data, lens)
  const chain = checkLens(lens, 'ensure')
  return chain.generated?.ensure ? chain.generated.ensure(data, value) : perform(ENSURE, data, chain, value)
}

/**
 * Sets each own enumerable key of `fields` in each focus that is an object, in one copy. It creates no object.
 * Without the data, it gives a change: a function of the data, as `update` and `pipe` take.
 *
 * @example
 * assign({ ui: { zoom: 3, tab: 'a', open: true } }, path('ui'), { zoom: 1, tab: 'b' })
 * // { ui: { zoom: 1, tab: 'b', open: true } }
 */
export function assign<S, L, const Fields extends object>(
  lens: FirstArgument<S, L>,
  fields: LaterArgument<S, L, Addable<S, L, Fields>['fields'], Fields>,
): DataLast<S, L, 'assign', Fields>
export function assign<S, L extends AnyLens, Fields = {}>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  fields: Inferring<Fields, Addable<S, L, Fields>['fields'], L>,
): WriteResult<S, L>
export function assign(data: unknown, lens: unknown, fields?: unknown): unknown {
  if (arguments.length === 2 && isLens(data)) return later(assign, data, checkFields(lens))
  const chain = checkLens(lens, 'assign')
  if (chain.generated?.assign) return chain.generated.assign(data, fields)
  return performLocated(ASSIGN, data, chain, checkFields(fields))
}

/**
 * Adds the items to the end of each array. A last key that is absent or `null` gets a new array.
 * With a lens as its first argument, it gives a change: a function of the data, as `update` and `pipe` take.
 *
 * @example
 * append({ tags: ['a'] }, path('tags'), 'b', 'c') // { tags: ['a', 'b', 'c'] }
 */
export function append<S, L, const First, const Others extends unknown[]>(
  lens: FirstArgument<S, L>,
  item: LaterArgument<S, L, Item<S, L>, First>,
  ...items: MoreItems<S, L, First, Others>
): DataLast<S, L, 'append', First | Others[number]>
export function append<S, L extends AnyLens>(
  data: DataArgument<S, L>,
  lens: LensArgument<S, L>,
  ...items: Items<S, L>
): WriteResult<S, L>
export function append<S, L, const Given extends unknown[]>(
  lens: FirstArgument<S, L>,
  ...items: SpreadItems<S, L, Given>
): DataLast<S, L, 'append', Given[number]>
export function append(data: unknown, ...rest: unknown[]): unknown {
  if (isLens(data)) return later(appendItems, data, rest)
  const lens = rest.shift()
  return appendItems(data, lens, rest)
}

function appendItems(data: unknown, lens: unknown, items: unknown[]): unknown {
  const chain = checkLens(lens, 'append')
  if (items.length === 0) return data
  return chain.generated?.append
    ? chain.generated.append(data, items)
    : performLocated(APPEND, data, chain, items)
}
