// The types of lenses. Members that start with `~` exist for the type checker alone.
import type { To } from './compose.js'
import type { Hint } from './context.js'
import type { Anchor, Contract, FociOf, Many, SourceOf, Stored, Terms } from './contract.js'
import type { IsAny } from './logic.js'
import type { Run } from './walk/walk.js'

/**
 * Any lens at all. What it reads is `unknown`, and it may or may not be many.
 *
 * @example
 * const present = (data: unknown, lenses: AnyLens[]) => lenses.filter(each => exists(data, each))
 */
export interface AnyLens {
  readonly '~lens': true
  /**
   * This lens followed by others, from left to right.
   *
   * @example
   * get({ tags: ['a', 'b'] }, path('tags').to(star())) // ['a', 'b']
   */
  readonly to: To
  /** The steps as they were written, joined by `~>`. */
  toString(): string
}

/**
 * A lens with at most one focus, an `A`, in data of type `S`.
 *
 * @example
 * const title: Lens<{ title: string }, string> = path('title')
 */
export interface Lens<S, A> extends AnyLens {
  readonly '~foci'?: 'one'
  readonly '~source'?: Hint<S>
  readonly '~context'?: Hint<[S, 'declared']>
  readonly '~stores'?: (...value: Stored<A>) => void
  readonly '~contract': (data: S, value: Hint<NoInfer<A>>, called: true) => Terms<A, 'one'>
}

/**
 * A lens with any number of foci, each an `A`, in data of type `S`.
 *
 * @example
 * const tags: Traversal<{ tags: string[] }, string> = path('tags').to(star())
 */
export interface Traversal<S, A> extends AnyLens {
  readonly '~foci'?: 'one' | Many
  readonly '~source'?: Hint<S>
  readonly '~context'?: Hint<[S, 'declared']>
  readonly '~stores'?: (...value: Stored<A>) => void
  readonly '~contract': (data: S, value: Hint<NoInfer<A>>, called: true) => Terms<A, 'many'>
}

/**
 * A lens as the steps return it. It has a name so that declaration files can refer to it. How `Steps` is spelt
 * is not part of the API: in a signature, write `Lens`, `Traversal` or `AnyLens`.
 *
 * @example
 * export const tags = path('tags').to(star()) // Optic<['tags', ['star']]>
 */
export interface Optic<in out Steps extends unknown[]> extends AnyLens {
  readonly '~steps': Steps
  readonly '~foci': FociOf<Steps>
  /**
   * `Called` holds the walk back until `S` is known. To infer from this signature TypeScript uses the constraints,
   * and then a lens with no anchor says nothing, so that `A` comes from the other arguments.
   */
  readonly '~contract': <S extends SourceOf<Steps>, A, Called extends boolean>(
    data: S,
    value: Hint<A>,
    called: Called,
  ) => [Called] extends [true]
    ? Contract<Run<S, Steps>, A>
    : Steps extends Anchor
      ? Contract<Run<S, Steps>, A>
      : unknown
}

/**
 * The steps of a lens. One that was only declared is a single step that carries its types.
 *
 * @example StepsOf<Lens<Order, number>> // [['lens', Order, number]]
 */
export type StepsOf<L> = L extends unknown ? (IsAny<L> extends true ? UnknownSteps : DeclaredSteps<L>) : never

type DeclaredSteps<L> = L extends { readonly '~steps': infer Steps extends unknown[] }
  ? Steps
  : L extends Lens<infer S, infer A>
    ? [['lens', S, A]]
    : L extends Traversal<infer S, infer A>
      ? [['traversal', S, A]]
      : UnknownSteps

type UnknownSteps = [['unknown', 'either']]

/** The steps of each lens in a list or an object. */
export type StepsOfEach<Lenses> = Lenses extends unknown
  ? { -readonly [K in keyof Lenses]: StepsOf<Lenses[K]> }
  : never
