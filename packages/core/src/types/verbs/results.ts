// The results of `remove`, `pop` and `getAndUpdate`. Those of the reads are in walk/reading.ts.
import type { REMOVE } from '../../symbols.js'
import type { StepsOf } from '../lens.js'
import type { AnyAsUnknown } from '../logic.js'
import type { Focus, PerFocus } from '../walk/reading.js'
import type { CountOf, State } from '../walk/state.js'
import type { DataArgument, EndState, WriteResult } from './data.js'
import type { Without } from './removal.js'

/**
 * The data's own type, unless that requires what goes.
 *
 * @example RemoveResult<{ id: number; pin: string }, Optic<['pin']>> // { id: number }
 */
export type RemoveResult<S, L, End = EndState<S, L>> = End extends State
  ? true extends End['slot']['needed']
    ? Without<DataArgument<S, L>, StepsOf<L>>
    : WriteResult<S, L>
  : never

/**
 * In `lenses.reduce(remove, data)`, TypeScript infers from the last overload with each type parameter at its
 * constraint. That result would be `unknown`; `never` leaves it to the data.
 */
export type IfCalled<Called, Result> = boolean extends Called ? never : Result

/** What the callback of `getAndUpdate` may return. */
export type Answer<Value> = readonly [result: unknown, next: Value] | typeof REMOVE

/**
 * The first half of what `getAndUpdate` returns.
 *
 * @example Answered<{ count: 'many'; … }, [string, number]> // string[]
 */
export type Answered<End, A> = End extends State
  ? | PerFocus<End, AnyAsUnknown<A extends readonly [infer Result, unknown] ? Result : Focus<End>, End>>
    | (CountOf<End['count']> extends 'many' ? never : true extends End['miss'] ? undefined : never)
  : never
