import { wrongArgument } from '../errors/arguments.js'
import { isLens } from '../lens.js'

type Change<S> = ((data: S) => S) | false | null | undefined

/** `position` counts from 1. */
export function checkChange(change: unknown, position: number): void {
  if (typeof change === 'function' || change === false || change === null || change === undefined) return
  const expected = isLens(change)
    ? 'a call of a verb, such as set(lens, value), and not the lens alone'
    : 'a function, false, null or undefined'
  wrongArgument('update', `change ${position}`, expected, change)
}

/**
 * Applies each change to the result of the one before. `false`, `null` and `undefined` are skipped.
 * The compiler fuses the changes, so that a container on the way to several of them is copied once.
 *
 * @example
 * update({ n: 1, on: false }, over(path('n'), n => n + 1), set(path('on'), true)) // { n: 2, on: true }
 */
export function update<S>(data: S, ...changes: NoInfer<Change<S>>[]): S {
  for (let i = 0; i < changes.length; i++) checkChange(changes[i], i + 1)
  for (const change of changes) if (change) data = change(data)
  return data
}
