// The steps of a JSONPath query, as data. `lensmith/jsonpath` builds and runs them, and the generator prints them.
import type { Chain } from '../lens.js'
import type { BaseStep, Step } from '../step.js'

export interface QueryStep extends BaseStep<'query'> {
  readonly branches: readonly [Chain]
  /** Whether a node can be selected twice, or inside another. A write then locates its nodes first. */
  readonly overlaps: boolean
  readonly usesRoot: boolean
  /** Whether a filter holds a `Once`. */
  readonly remembers: boolean
  /**
   * The steps to run in place of the branch's, if the query needs a budget. `locating` is whether the keys of each
   * node are listed. A lens that an earlier release made has no such method.
   */
  metered?(locating: boolean): readonly Step[] | undefined
}

export interface WhereStep extends BaseStep<'where'> {
  readonly test: Test
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>='

/** A query inside a filter. It starts from `$` or from `@`. */
export interface FilterQuery {
  readonly fromRoot: boolean
  readonly steps: readonly Step[]
}

/** A part of a filter that depends only on `$`. It is worked out when first needed, and kept under `slot`. */
export interface Once<Part> {
  readonly kind: 'once'
  readonly slot: number
  readonly part: Part
}

/** A part whose work depends on the size of its operands. Where `isMetered`, it pays for that from the budget. */
interface Sized {
  readonly isMetered?: boolean
}

/** A test that always passes, once the query's budget has paid for the work that follows. */
export type Charge =
  | { readonly kind: 'charge'; readonly for: 'steps'; readonly steps: number }
  | { readonly kind: 'charge'; readonly for: 'children' | 'selection' | 'location' }

export interface Length extends Sized {
  readonly kind: 'length'
  readonly of: Value
}

export interface Compare extends Sized {
  readonly kind: 'compare'
  readonly operator: Comparison
  readonly left: Value
  readonly right: Value
}

export interface PatternTest extends Sized {
  readonly kind: 'match' | 'search'
  readonly text: Value
  readonly pattern: Value
  /** Whether each item brings its own pattern and is tested once, so that the data pays for building it. */
  readonly isOwnPattern?: boolean
  /** The helper `testPattern`. `compile()` takes it from here, so that it need not import the engine itself. */
  readonly run: unknown
}

/** Gives a value, or `undefined` for what the RFC calls Nothing. */
export type Value =
  | Once<Value>
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null }
  | { readonly kind: 'singular'; readonly fromRoot: boolean; readonly keys: readonly (string | number)[] }
  | Length
  | { readonly kind: 'count' | 'value'; readonly query: FilterQuery }

export type Test =
  | Once<Test>
  | { readonly kind: '&&' | '||'; readonly operands: readonly Test[] }
  | { readonly kind: '!'; readonly operand: Test }
  | { readonly kind: 'exists'; readonly query: FilterQuery }
  | Compare
  | PatternTest
  | Charge
