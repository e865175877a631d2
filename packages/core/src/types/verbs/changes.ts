// The changes of `update` and `pipe`.
import type { Inferring, IsNever, IsSubtype, NotInferred, Primitive } from '../logic.js'

/** What `condition && change` gives when the change is to be skipped. `NaN` has no type of its own. */
export type Falsy = false | 0 | 0n | '' | null | undefined

/**
 * The parameter of `pipe` for the change `C`. `Before` lists the changes so far, the latest first, and then the data.
 * `C` is inferred in the second branch, as in `Inferring`.
 */
export type NextChange<Before extends unknown[], C> = never extends C
  ? Transform<Piped<Before>> | Skipped<never extends C ? 'inferred' : string>
  : C & Transform<Piped<Before>>

type Transform<Data> = NoInfer<(data: Data) => unknown>

/**
 * `Falsy`, but only once the change is inferred. Until then TypeScript goes by the constraint, `string`, and it
 * applies a generic function to the data only where it expects one signature and nothing else.
 */
type Skipped<Stage> = Stage extends unknown
  ? IsSubtype<string, Stage> extends true
    ? undefined
    : Falsy
  : never

/**
 * The data after the changes.
 *
 * TypeScript comes to an arrow that has no annotations only after the calls that follow it. To those calls it counts
 * as `never`, and they are told that the data is `unknown`. To a first check of the arguments it counts as
 * `unknown`, and they are let through.
 *
 * @example Piped<[false | ((row: Dated) => Shown), (row: Row) => Dated, Row]> // Dated | Shown
 */
type Piped<List extends unknown[]> = List['length'] extends 1
  ? List[0]
  : true extends IsNever<List[0]> | IsSubtype<number, List['length']>
    ? unknown
    : Applied<List[0], List>

export type PipeResult<List extends unknown[]> = NotInferred<Piped<List>, List[0]>

type Applied<C, List> = C extends (data: never) => infer Result
  ? Result
  : C extends Primitive
    ? List extends [unknown, ...infer Before]
      ? Piped<Before>
      : never
    : never

/** Calls that have a signature of their own drop out by arity here, so that an error in one is reported once. */
export type LongOrSpread<Changes extends unknown[]> = Changes['length'] extends Arity
  ? []
  : Inferring<Changes, (((data: never) => unknown) | Falsy)[], Changes>

type Arity = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16

/** After changes that cannot be followed one by one: the data's type if each is known to keep it. */
export type PipedAtOnce<S, C> = IsSubtype<C, ((data: S) => S) | Falsy> extends true ? S : unknown
