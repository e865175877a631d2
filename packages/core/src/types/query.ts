// Whether a JSONPath query is singular, as far as its text is known.
import type { Optic } from './lens.js'

/**
 * What `jsonPath(text)` returns. Its foci are `unknown`.
 *
 * @example Query<'$.a[*]'> // Optic<[['unknown', 'many']]>
 */
export type Query<Text extends string> = Text extends unknown ? Optic<[['unknown', QueryCount<Text>]]> : never

/** Outside quotes, each of these marks starts a selector that may select several nodes. */
type QueryCount<Text> = Text extends `${'*' | '?' | ':' | ',' | '..'}${string}`
  ? 'many'
  : Text extends `${infer First}${infer Rest}`
    ? string extends First
      ? 'either'
      : QueryCount<First extends '"' | "'" ? AfterQuoted<Rest, First> : Rest>
    : Text extends ''
      ? 'one'
      : 'either'

type AfterQuoted<Text, Quote> = Text extends `${infer First}${infer Rest}`
  ? string extends First
    ? string
    : First extends Quote
      ? Rest
      : AfterQuoted<[First, Rest] extends ['\\', `${infer _Escaped}${infer After}`] ? After : Rest, Quote>
  : string
