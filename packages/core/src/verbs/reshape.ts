// The verbs that turn data into another shape.
import { checkFields, checkFunction } from '../errors/arguments.js'
import { checkLens, isLens } from '../lens.js'
import type { AnyLens } from '../types/lens.js'
import { later } from './later.js'
import { performLocated } from './located.js'
import { perform } from './rewrite.js'
import { APPEND, ASSIGN, CONVERT, ENSURE } from './writes.js'

/**
 * As `over`, but `update` may return another type, and also gets the keys that lead to the focus.
 * Without the data, it gives a change: a function of the data, as `pipe` takes.
 *
 * @example
 * convert({ at: '2031-01-02' }, path('at'), text => new Date(text)).at.getUTCFullYear() // 2031
 * convert(['a', 'b'], star(), (name, [position]) => `${position}: ${name}`) // ['0: a', '1: b']
 */
export function convert(
  lens: AnyLens,
  update: (focus: never, keys: never) => unknown,
): (data: unknown) => never
export function convert(data: unknown, lens: AnyLens, update: (focus: never, keys: never) => unknown): unknown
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
export function ensure(lens: AnyLens, value: unknown): (data: unknown) => never
export function ensure(data: unknown, lens: AnyLens, value: unknown): unknown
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
export function assign(lens: AnyLens, fields: object): (data: unknown) => never
export function assign<S>(data: S, lens: AnyLens, fields: object): S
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
export function append(lens: AnyLens, ...items: unknown[]): (data: unknown) => never
export function append<S>(data: S, lens: AnyLens, ...items: unknown[]): S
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
