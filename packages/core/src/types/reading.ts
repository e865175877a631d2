// What a read gives, once the walk has ended.
import type { IsSubtype, Safe, Surely } from './logic.js'
import type { CountOf, State } from './state.js'

export type Focus<End> = End extends State ? Safe<End['focus'], End> : never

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
