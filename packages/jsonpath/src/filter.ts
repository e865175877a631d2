// A filter expression as data. The interpreter evaluates it, and the generator prints it.
import type { Step } from '../../core/src/step.js'

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>='

/** A query inside a filter. It starts from `$` or from `@`. */
export interface Query {
  readonly fromRoot: boolean
  readonly steps: readonly Step[]
}

/** Gives a value, or `undefined` for what the RFC calls Nothing. */
export type Value =
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null }
  | { readonly kind: 'singular'; readonly fromRoot: boolean; readonly keys: readonly (string | number)[] }
  | { readonly kind: 'length'; readonly of: Value }
  | { readonly kind: 'count' | 'value'; readonly query: Query }

export type Test =
  | { readonly kind: '&&' | '||'; readonly operands: readonly Test[] }
  | { readonly kind: '!'; readonly operand: Test }
  | { readonly kind: 'exists'; readonly query: Query }
  | { readonly kind: 'compare'; readonly operator: Comparison; readonly left: Value; readonly right: Value }
  | { readonly kind: 'match' | 'search'; readonly text: Value; readonly pattern: Value }
