// What a read gives, once the walk has ended.
import type { IsSubtype, Safe, Surely } from './logic.js'
import type { CountOf, State } from './state.js'

export type Focus<End> = End extends State
  ? [End['problem']] extends [never]
    ? Safe<End['focus'], End>
    : Reported
  : never

/** The focus of a lens that does not compile. Any other type would set off more errors where it is used. */
// oxlint-disable-next-line typescript/no-explicit-any
type Reported = any

/** As `get`: the focus or the foci, and `Fallback` if the lens may miss. `undefined` turns into `[]` for many. */
export type Got<End, Fallback> = End extends State
  ? true extends End['miss']
    ? | Found<End, Focus<End>>
      | (CountOf<End['count']> extends 'many' ? Exclude<Fallback, undefined> : Fallback)
    : Found<End, Focus<End>>
  : never

/** One `Value` for each focus. */
export type Found<End extends State, Value> = {
  one: Value
  many: Value[]
  either: Surely<IsSubtype<unknown, Value>, End> extends true ? unknown : Value | Value[]
}[CountOf<End['count']>]
