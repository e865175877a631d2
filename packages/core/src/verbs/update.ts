import { wrongArgument } from '../errors/arguments.js'
import { isLens } from '../lens.js'

type Change<S> = ((data: S) => S) | false | null | undefined

/** `position` counts from 1. */
export function checkChange(change: unknown, position: number, caller = 'update'): void {
  if (typeof change === 'function' || !change) return
  const expected = isLens(change)
    ? 'a call of a verb, such as set(lens, value), and not the lens alone'
    : 'a function, or falsy to be skipped'
  wrongArgument(caller, `change ${position}`, expected, change)
}

function applyInTurn(data: unknown, changes: readonly unknown[], caller: string): unknown {
  for (let i = 0; i < changes.length; i++) checkChange(changes[i], i + 1, caller)
  for (const change of changes) if (change) data = (change as (data: unknown) => unknown)(data)
  return data
}

/**
 * Applies each change to the result of the one before. A falsy one is skipped, so `name && set(…)` works.
 * The compiler fuses the changes, so that a container on the way to several of them is copied once.
 *
 * @example
 * update({ n: 1, on: false }, over(path('n'), n => n + 1), set(path('on'), true)) // { n: 2, on: true }
 */
export function update<S>(data: S, ...changes: NoInfer<Change<S>>[]): S
export function update(data: unknown, ...changes: unknown[]): unknown {
  return applyInTurn(data, changes, 'update')
}

/**
 * As `update`, but each change may change the data's type.
 *
 * @example
 * pipe({ id: 7, secret: 'x' }, remove(path('secret')), convert(path('id'), id => `#${id}`)) // { id: '#7' }
 */
export function pipe(data: unknown, ...changes: Change<never>[]): unknown
export function pipe(data: unknown, ...changes: unknown[]): unknown {
  return applyInTurn(data, changes, 'pipe')
}
