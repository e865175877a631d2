import type { Merged } from './merged.js'
import type { RouteOf, ValueAt } from './routes.js'
import type { Flat, HasKeys, ShowsAllKeys } from './shapes.js'

/**
 * The result of `move` and `remap`. It is exact where every lens is a path of literal strings, and otherwise `unknown`.
 *
 * `{ zip: string }`, `[[path('zip'), path('home', 'zip')]]` → `{ home: { zip: string } }`
 */
export type Remapped<Data, Mappings, Prune> = unknown extends Data
  ? Data
  : ShowsAllKeys<Data> extends true
    ? Prune extends true
      ? Applied<Data, Mappings, {}, {}>
      : Applied<Data, Mappings, Data, {}>
    : unknown

/** Takes each source out of `Left` and plants its value in `Arrived`. */
type Applied<Data, Mappings, Left, Arrived> = Mappings extends readonly [
  infer First extends readonly unknown[],
  ...infer Others,
]
  ? [RouteOf<First[0]>, RouteOf<TargetOf<First>>] extends [infer From extends Keys, infer To extends Keys]
    ? Applied<
        Data,
        Others,
        Opened<Dropped<Left, From>, To>,
        Merged<Arrived, Planted<To, Converted<ValueAt<Data, From>, First>>, {}>
      >
    : unknown
  : Mappings extends readonly []
    ? Merged<Left, Arrived, {}>
    : unknown

type Keys = [string, ...string[]]

type TargetOf<Mapping extends readonly unknown[]> = Mapping extends
  readonly [infer From] | readonly [infer From, undefined, unknown?]
  ? From
  : Mapping[1]

type Converted<Value, Mapping> = Mapping extends readonly [unknown, unknown, (value: never) => infer Result]
  ? Result | (undefined extends Value ? undefined : never)
  : Value

type Dropped<T, Route> = unknown extends T
  ? T
  : Route extends [infer Key, ...infer Rest]
    ? T extends object
      ? Key extends keyof T
        ? Rest extends []
          ? { [K in keyof T as K extends Key ? never : K]: T[K] }
          : { [K in keyof T]: K extends Key ? Dropped<T[K], Rest> : T[K] }
        : T
      : T
    : T

/** A move writes into an instance, which a merge would replace. So the parents of a target lose their class. */
type Opened<T, Route> = Route extends [infer Key, ...infer Rest]
  ? T extends unknown
    ? HasKeys<T> extends true
      ? { [K in keyof T]: K extends Key ? Opened<T[K], Rest> : T[K] }
      : T
    : never
  : T

/** A source that may be absent leaves the target, and the parents made for it, optional. */
type Planted<Route, Value> = Route extends [infer Key extends string, ...infer Rest]
  ? undefined extends Value
    ? Flat<{ [K in Key]?: Nested<Rest, Exclude<Value, undefined>> }>
    : Nested<Route, Value>
  : never

type Nested<Route, Value> = Route extends [infer Key extends string, ...infer Rest]
  ? { [K in Key]: Nested<Rest, Value> }
  : Value
