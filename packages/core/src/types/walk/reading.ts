// What a read gives, once the walk has ended.
import type { AnyAsUnknown, FalseIfGeneric, IsSubtype } from '../logic.js'
import type { CountOf, State } from './state.js'

/**
 * The type of each focus.
 *
 * @example Focus<Run<{ a?: 1 }, ['a']>> // 1
 */
export type Focus<End> = End extends State
  ? [End['problem']] extends [never]
    ? AnyAsUnknown<End['focus'], End>
    : Reported
  : never

/** The focus of a lens that does not compile. Any other type would set off more errors where it is used. */
// oxlint-disable-next-line typescript/no-explicit-any
type Reported = any

/**
 * As `get`: the focus or the foci, and `Fallback` if the lens may miss. `undefined` turns into `[]` for many.
 *
 * @example GetResult<Run<{ a?: 1 }, ['a']>, null> // 1 | null
 */
export type GetResult<End, Fallback> = End extends State
  ? true extends End['miss']
    ? | PerFocus<End, Focus<End>>
      | (CountOf<End['count']> extends 'many' ? Exclude<Fallback, undefined> : Fallback)
    : PerFocus<End, Focus<End>>
  : never

/** One `Value` for each focus. */
export type PerFocus<End extends State, Value> = {
  one: Value
  many: Value[]
  either: FalseIfGeneric<IsSubtype<unknown, Value>, End> extends true ? unknown : Value | Value[]
}[CountOf<End['count']>]
