// What a verb makes of its first two arguments: `S`, the type of the data, and `L`, that of the lens.
import type { Anchor } from '../contract.js'
import type { StepsOf } from '../lens.js'
import type { AnyAsUnknown, Box, FalseIfGeneric, IsNever, IsSubtype, Not, OnceKnown } from '../logic.js'
import type { Accepts, DeclaredKind } from '../walk/conversions.js'
import type { RunQuickly } from '../walk/fast-path.js'

/**
 * The data's own type. If the lens was declared for another, that one: then a literal is checked against it
 * as in an assignment, and other data gets TypeScript's own account of the difference.
 *
 * @example DataArgument<{ on: string }, Lens<{ on: 'yes' }, 'yes'>> // { on: 'yes' }
 */
export type DataArgument<S, L> = IsNever<L> extends true ? S : DataTypes<S, DeclaringStep<L>>['argument']

/**
 * What a write returns that keeps the type.
 *
 * @example WriteResult<Order, Optic<['id']>> // Order
 */
export type WriteResult<S, L> = DataTypes<S, DeclaringStep<L>>['result']

/** The first step, if it names the type of the data. All other lenses share one answer, and what follows from it. */
type DeclaringStep<L> = L extends unknown
  ? FalseIfGeneric<IsSubtype<StepsOf<L>[0], Anchor[0]>, OnceKnown<L>> extends true
    ? StepsOf<L>[0]
    : 'none'
  : never

type DataTypes<S, Step> = Step extends [infer Kind extends DeclaredKind, infer Source, ...unknown[]]
  ? FalseIfGeneric<Not<Accepts<Kind, Source, S>>, Kind> extends true
    ? ArgumentAndResult<Source, Kind>
    : ArgumentAndResult<S, Kind>
  : ArgumentAndResult<S, Step>

type ArgumentAndResult<S, WaitFor> = { argument: S; result: AnyAsUnknown<S, WaitFor> }

/**
 * The `State` after the last step. Every other parameter and the result are read off it.
 *
 * Until `L` is inferred, TypeScript looks into each branch of an open condition, and would explore the whole
 * walk once for each type of data. It cannot look behind an `infer`, which is why the state comes out of a box.
 *
 * @example EndState<{ ids: number[] }, Optic<['ids', 0]>> // { focus: number; miss: boolean; count: 'one'; … }
 */
export type EndState<S, L> = L extends unknown
  ? BoxedOnceKnown<RunQuickly<DataArgument<S, L>, StepsOf<L>>, L> extends Box<infer End>
    ? End
    : never
  : never

type BoxedOnceKnown<T, WaitFor> = WaitFor extends unknown ? Box<T> : never
