// The verbs without their data. `S` is inferred from the function that is expected where the call stands.
import type { LensOn } from './context.js'
import type { AnyLens } from './lens.js'
import type { Box, IsAny, IsSubtype, Known, Not, Surely, Thawed } from './logic.js'
import type { Focus, Got } from './reading.js'
import type { Writable } from './slot.js'
import type { HasProblem, State } from './state.js'
import type { Data, Demanded, End, Fitting, Removed, Written } from './verbs.js'

/**
 * - `erased`: to see whether a verb may be passed as some function, TypeScript tries each overload with `any` for
 *   its type parameters. The data-first one then gives `unknown`, which fits little, so this one fits everything.
 * - `unfinished`: the first argument is the data, in a data-first call that is still being written.
 * - `adrift`: neither the place of the call nor an anchor says what the data is.
 */
type Situation<S, L> =
  Surely<IsAny<S> | IsAny<L>, L> extends true
    ? 'erased'
    : Surely<Not<IsSubtype<L, AnyLens>>, L> extends true
      ? 'unfinished'
      : Surely<IsSubtype<unknown, Data<S, L>>, L> extends true
        ? 'adrift'
        : 'placed'

/** `T`, but nothing is inferred for it here. Else `S` would be taken for the focus, as it is for `path()`. */
type Fixed<T, L> = Box<T>[Known<L> extends true ? 'value' : never]

export type Leading<S, L, Now = Situation<S, L>> = Now extends 'erased'
  ? unknown
  : Now extends 'unfinished'
    ? 'A lens, or else more arguments after the data'
    : Fitting<S, L>

/** An argument after the lens. In an unfinished call it is the lens, whose keys the editor goes on completing. */
export type Following<
  S,
  L,
  What extends 'value' | 'update' | 'focus',
  Given,
  Now = Situation<S, L>,
> = Now extends 'erased'
  ? Fixed<L, L>
  : Now extends 'unfinished'
    ? LensOn<Fixed<L, L>>
    : Now extends 'adrift'
      ? Given
      : Demanded<Fixed<S, L>, L, What>

interface Outcomes<S, L> {
  get: Got<End<S, L>, undefined>
  getAll: Focus<End<S, L>>[]
  exists: boolean
  write: Written<S, L>
  remove: Removed<S, L>
}

type Action = keyof Outcomes<unknown, unknown>

/**
 * The function of the data. This must stay a condition: if an overload returns a bare function type, TypeScript
 * puts off every call of that verb, and a data-first call no longer informs the callbacks in the arguments beside it.
 */
export type DataLast<S, L, Does extends Action, Stored = never, Taken = unknown, Initial = never> =
  Situation<S, L> extends 'erased'
    ? never
    : Situation<S, L> extends 'adrift'
      ? ForAnyData<L, Does, Stored, Taken, Initial>
      : (data: Data<S, L>) => Outcomes<Fixed<S, L>, L>[Does]

/** Checked at each use, as a lens with no anchor is. `Ready` holds the walk back until then. */
interface ForAnyData<L, Does extends Action, Stored, Taken, Initial> {
  <S, Ready = true>(
    data: Ready extends true ? Checked<S, L, End<S, L>, Stored, Taken, Initial> : S,
  ): Ready extends true ? Outcomes<S, L>[Does] : unknown
}

type Checked<S, L, Ends extends State, Stored, Taken, Initial> =
  HasProblem<Ends, L> extends true
    ? Ends['problem']
    : Surely<Not<IsSubtype<Focus<Ends>, Taken>>, L> extends true
      ? 'The update was written for another type than the data has there'
      : true extends Misfits<Stored, Writable<Ends['slot']>, L> | Misfits<Initial, Focus<Ends>, L>
        ? 'The value does not fit the data there'
        : Fixed<S, L>

type Misfits<Value, Wanted, Ready> = Surely<
  IsSubtype<Value, Wanted> extends true ? false : Not<IsSubtype<Thawed<Value>, Wanted>>,
  Ready
>

/** What an update is expected to return until that is inferred. Naming literals keeps its own from widening. */
export type Unwidened = '' | 0 | true | Unwidened[] | { [key: string]: Unwidened }
