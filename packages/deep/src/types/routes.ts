// Lenses made only of literal string keys and `star`: those whose effect on a type can be followed exactly.
import type { StepsOf } from '../../../core/src/door.js'

export type Star = ['star']

/** The steps of such a lens, or `null` for any other: `path('a').to(star())` → `['a', Star]` */
export type RouteOf<L> =
  IsUnion<L> extends true
    ? null
    : StepsOf<L> extends infer Steps
      ? IsRoute<Steps> extends true
        ? Steps
        : null
      : never

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

type IsRoute<Steps> = Steps extends [infer Step, ...infer Rest]
  ? IsExact<Step> extends true
    ? IsRoute<Rest>
    : false
  : Steps extends []
    ? true
    : false

type IsExact<Step> = [Step] extends [Star]
  ? true
  : [Step] extends [string]
    ? {} extends Record<Step, unknown>
      ? false
      : IsUnion<Step> extends true
        ? false
        : true
    : false

/** What lies at the end of a route: `{ a?: { b: 1 } }`, `['a', 'b']` → `1 | undefined` */
export type ValueAt<T, Route> = Route extends [infer Key, ...infer Rest]
  ? unknown extends T
    ? unknown
    : T extends object
      ? Key extends keyof T
        ? ValueAt<T[Key], Rest> | ({} extends Pick<T, Key> ? undefined : never)
        : undefined
      : undefined
  : T
