// The verbs without their data. `S` is inferred from the function that is expected where the call stands.
import type { CallTheStep, LensOn, LensWanted } from '../context.js'
import type { AnyLens } from '../lens.js'
import type {
  Callable,
  DeepMutable,
  FalseIfGeneric,
  IsAny,
  IsSubtype,
  Not,
  NotInferred,
  OnceKnown,
} from '../logic.js'
import type { Focus, GetResult } from '../walk/reading.js'
import type { Writable } from '../walk/slot.js'
import type { HasProblem, State } from '../walk/state.js'
import type { AsState } from '../walk/walk.js'
import type { LensArgument } from './arguments.js'
import type { DataArgument, EndState, WriteResult } from './data.js'
import type { Location } from './location.js'
import type { Addable, Convertible, ConvertResult, EnsureResult } from './reshaping.js'
import type { RemoveResult } from './results.js'

/**
 * - `erased`: to see whether a verb may be passed as some function, TypeScript tries each overload with `any` for
 *   its type parameters. The data-first one then gives `unknown`, which fits little, so this one fits everything.
 * - `data first`: the first argument is no lens, as in a data-first call that is still being written.
 * - `data unknown`: neither the place of the call nor an anchor says what the data is.
 */
export type Situation<S, L> =
  IsSubtype<L, AnyLens> extends false
    ? 'data first'
    : FalseIfGeneric<IsSubtype<unknown, DataArgument<S, L>>, OnceKnown<L>> extends false
      ? 'data known'
      : FalseIfGeneric<IsAny<S> | IsAny<L>, L> extends true
        ? 'erased'
        : 'data unknown'

/** The lens. */
export type FirstArgument<S, L> =
  Situation<S, L> extends 'data known' | 'data unknown'
    ? LensArgument<S, L>
    : Situation<S, L> extends 'erased'
      ? unknown
      : FalseIfGeneric<IsSubtype<L, Callable>, L> extends true
        ? LensWanted<CallTheStep>
        : 'A lens, or else more arguments after the data'

/**
 * An argument after the lens: `Wanted`, or while the data is unknown `Given`, which is where its own type is
 * inferred. After the data it is the lens, whose keys the editor goes on completing.
 */
export type LaterArgument<S, L, Wanted, Given> =
  Situation<S, L> extends 'data known'
    ? Wanted
    : Situation<S, L> extends 'data unknown'
      ? Given
      : Situation<S, L> extends 'data first'
        ? LensOn<NotInferred<L, L>>
        : NotInferred<L, L>

interface Results<S, L, Value> {
  get: GetResult<EndState<S, L>, undefined>
  getAll: Focus<EndState<S, L>>[]
  exists: boolean
  write: WriteResult<S, L>
  remove: RemoveResult<S, L>
  convert: ConvertResult<S, L, Value>
  ensure: EnsureResult<S, L, Value>
  assign: WriteResult<S, L>
  append: WriteResult<S, L>
}

type Action = keyof Results<unknown, unknown, unknown>

/**
 * The function of the data. `Value` is what it stores, `Input` what its callback takes, and `Extra` the initial
 * value of `forceOver` or the keys that the callback of `convert` takes.
 *
 * This must stay a condition: if an overload returns a bare function type, TypeScript puts off every call of that
 * verb, and a data-first call no longer informs the callbacks in the arguments beside it.
 *
 * @example DataLast<Order, Optic<['id']>, 'get'> // (data: Order) => number
 */
export type DataLast<S, L, Does extends Action, Value = never, Input = unknown, Extra = never> =
  Situation<S, L> extends 'data known' | 'data first'
    ? (data: DataArgument<S, L>) => Results<NotInferred<S, L>, L, Value>[Does]
    : Situation<S, L> extends 'data unknown'
      ? ForAnyData<L, Does, Value, Input, Extra>
      : never

/** Checked at each use, as a lens with no anchor is. `Called` holds the walk back until then. */
interface ForAnyData<L, Does extends Action, Value, Input, Extra> {
  <S, Called = true>(
    data: Called extends true ? CheckedData<S, L, AsState<EndState<S, L>>, Does, Value, Input, Extra> : S,
  ): Called extends true ? Results<S, L, Value>[Does] : unknown
}

/** `S`, or a sentence that says why the function cannot take it. */
type CheckedData<S, L, End extends State, Does, Value, Input, Extra> =
  HasProblem<End, L> extends true
    ? End['problem']
    : true extends
          | FalseIfGeneric<Not<IsSubtype<Focus<End>, Input>>, L>
          | (Does extends 'convert' ? Misfits<Location<S, L>, Extra, L> : never)
      ? 'The update was written for another type than the data has there'
      : true extends
            | Misfits<Value, Storable<S, L, End, Does, Value>, L>
            | (Does extends 'convert' ? never : Misfits<Extra, Focus<End>, L>)
        ? 'The value does not fit the data there'
        : NotInferred<S, L>

type Storable<S, L, End extends State, Does, Value> = Does extends 'convert'
  ? Convertible<S, L>
  : Does extends 'assign'
    ? Addable<S, L, Value>['fields']
    : Does extends 'append'
      ? Addable<S, L>['item']
      : Writable<End['slot']>

type Misfits<Value, Wanted, WaitFor> = FalseIfGeneric<
  IsSubtype<Value, Wanted> extends true ? false : Not<IsSubtype<DeepMutable<Value>, Wanted>>,
  WaitFor
>

/** What an update is expected to return until that is inferred. Naming literals keeps its own from widening. */
export type Unwidened = '' | 0 | true | Unwidened[] | { [key: string]: Unwidened }
