// The keys that `locate` lists for a focus, which `convert` passes to its callback.
import type { StepsOf } from '../lens.js'
import type { IsGeneric, OnceKnown } from '../logic.js'
import type { BranchingKind } from '../walk/branches.js'
import type { TraversalKind } from '../walk/children.js'
import type { GuardKind } from '../walk/guards.js'
import type { KeyKind } from '../walk/keys.js'
import type { Start, State } from '../walk/state.js'
import type { Continue } from '../walk/walk.js'
import type { DataArgument } from './data.js'

/**
 * A tuple, if the steps say how many keys there are. Else `unknown[]`.
 *
 * @example Location<{ rows: { id: 1 }[] }, Optic<['rows', ['star'], 'id']>> // ['rows', number, 'id']
 */
export type Location<S, L> =
  IsGeneric<Listed<S, L>, L> extends true
    ? unknown[]
    : Listed<S, L> extends infer Keys extends unknown[]
      ? Keys
      : never

/** Names are listed as they are written, so a lens of nothing else needs no walk. */
type Listed<S, L> =
  IsName<StepsOf<L>[number]> extends true
    ? StepsOf<L>
    : KeysAlong<Start<DataArgument<S, L>, OnceKnown<L>>, StepsOf<L>, []>

type IsName<Step> = Step extends `${number}` ? false : Step extends string ? true : false

type KeysAlong<At, Steps, Keys extends unknown[]> = At extends State
  ? Steps extends [infer Step, ...infer Rest]
    ? [Step] extends [PropertyKey | [KeyKind | TraversalKind | 'keyOr', ...unknown[]]]
      ? KeysAlong<Continue<At, [Step]>, Rest, [...Keys, ListedKey<At['focus'], Continue<At, [Step]>['key']>]>
      : Step extends [GuardKind | 'on' | 'checked', ...unknown[]]
        ? KeysAlong<Continue<At, [Step]>, Rest, Keys>
        : Step extends ['required' | 'then', infer Inner extends unknown[]]
          ? KeysAlong<At, [...Inner, ...Rest], Keys>
          : Step extends [BranchingKind, infer Branches extends unknown[][]]
            ? KeysAlong<At, [...Branches[number], ...Rest], Keys>
            : unknown[]
    : Steps extends []
      ? Keys
      : unknown[]
  : never

/** A parent of which nothing is known may be an array, which turns `-1` and `'0'` into a position. */
type ListedKey<Parent, Key> = unknown extends Key
  ? PropertyKey
  : unknown extends Parent
    ? Key | (Key extends number | `${number}` ? number : never)
    : Key
