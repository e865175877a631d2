import { wrongArgument } from '../errors/arguments.js'
import { isLens } from '../lens.js'
import type { Falsy, LongOrSpread, NextChange, PipedAtOnce, PipeResult } from '../types/verbs/changes.js'

type Change<S> = ((data: S) => S) | Falsy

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
export function pipe<S, C1>(data: S, change1: NextChange<[S], C1>): PipeResult<[C1, S]>
export function pipe<S, C1, C2>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
): PipeResult<[C2, C1, S]>
export function pipe<S, C1, C2, C3>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
): PipeResult<[C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
): PipeResult<[C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
): PipeResult<[C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
): PipeResult<[C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
): PipeResult<[C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
): PipeResult<[C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
): PipeResult<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
  change10: NextChange<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C10>,
): PipeResult<[C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10, C11>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
  change10: NextChange<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C10>,
  change11: NextChange<[C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C11>,
): PipeResult<[C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10, C11, C12>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
  change10: NextChange<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C10>,
  change11: NextChange<[C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C11>,
  change12: NextChange<[C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C12>,
): PipeResult<[C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10, C11, C12, C13>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
  change10: NextChange<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C10>,
  change11: NextChange<[C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C11>,
  change12: NextChange<[C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C12>,
  change13: NextChange<[C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C13>,
): PipeResult<[C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10, C11, C12, C13, C14>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
  change10: NextChange<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C10>,
  change11: NextChange<[C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C11>,
  change12: NextChange<[C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C12>,
  change13: NextChange<[C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C13>,
  change14: NextChange<[C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C14>,
): PipeResult<[C14, C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10, C11, C12, C13, C14, C15>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
  change10: NextChange<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C10>,
  change11: NextChange<[C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C11>,
  change12: NextChange<[C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C12>,
  change13: NextChange<[C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C13>,
  change14: NextChange<[C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C14>,
  change15: NextChange<[C14, C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C15>,
): PipeResult<[C15, C14, C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10, C11, C12, C13, C14, C15, C16>(
  data: S,
  change1: NextChange<[S], C1>,
  change2: NextChange<[C1, S], C2>,
  change3: NextChange<[C2, C1, S], C3>,
  change4: NextChange<[C3, C2, C1, S], C4>,
  change5: NextChange<[C4, C3, C2, C1, S], C5>,
  change6: NextChange<[C5, C4, C3, C2, C1, S], C6>,
  change7: NextChange<[C6, C5, C4, C3, C2, C1, S], C7>,
  change8: NextChange<[C7, C6, C5, C4, C3, C2, C1, S], C8>,
  change9: NextChange<[C8, C7, C6, C5, C4, C3, C2, C1, S], C9>,
  change10: NextChange<[C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C10>,
  change11: NextChange<[C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C11>,
  change12: NextChange<[C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C12>,
  change13: NextChange<[C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C13>,
  change14: NextChange<[C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C14>,
  change15: NextChange<[C14, C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C15>,
  change16: NextChange<[C15, C14, C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S], C16>,
): PipeResult<[C16, C15, C14, C13, C12, C11, C10, C9, C8, C7, C6, C5, C4, C3, C2, C1, S]>
export function pipe<S, Changes extends unknown[]>(
  data: S,
  ...changes: LongOrSpread<Changes>
): PipedAtOnce<S, Changes[number]>
export function pipe(data: unknown, ...changes: unknown[]): unknown {
  return applyInTurn(data, changes, 'pipe')
}
