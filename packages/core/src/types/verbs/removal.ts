// The type of the data once a key that it requires has been removed.
import type { Callable, Primitive } from '../logic.js'
import type { BranchingKind } from '../walk/branches.js'
import type { TraversalKind } from '../walk/children.js'
import type { IsTuple } from '../walk/elements.js'
import type { GuardKind } from '../walk/guards.js'
import type { IsWide, KeySlots, Twin } from '../walk/keys.js'
import type { Certain, Matched } from '../walk/pattern.js'
import type { LikeMap, LikeSet } from '../walk/shape.js'
import type { Spelling } from '../walk/spelling.js'
import type { MayMiss } from '../walk/state.js'
import type { Run } from '../walk/walk.js'

/**
 * Where only some values lose the key, the result is the union of the type with it and the type without.
 *
 * @example Without<{ id: 1; pin: 2 }[], [0, 'pin']> // ({ id: 1; pin: 2 } | { id: 1 })[]
 */
export type Without<Data, Steps> = unknown extends Data
  ? unknown
  : Data extends Primitive | Callable
    ? Data
    : Steps extends [infer Step, ...infer Rest]
      ? true extends Run<Data, Steps>['slot']['needed']
        ? WithoutStep<Data, Step, Rest>
        : Data
      : Data

type WithoutStep<Data, Step, Rest extends unknown[]> = Step extends PropertyKey
  ? WithoutKey<Data, Step, Rest>
  : Step extends ['own' | 'index' | 'keyOr', infer Key, ...unknown[]]
    ? WithoutKey<Data, Key, Rest>
    : Step extends ['indifferent', infer Key]
      ? WithoutKey<Data, Spelling<Data, Key>, Rest>
      : Step extends [TraversalKind] | ['entry', unknown]
        ? WithoutChildren<Data, Rest, Step extends ['star' | 'all'] ? never : true>
        : Step extends ['matching', infer Pattern]
          ? [Matched<Data, Pattern>] extends [never]
            ? Data
            : Without<Data, Rest> | (Data extends Certain<Pattern> ? never : Data)
          : Step extends ['on' | 'checked', ...unknown[]]
            ? Without<Data, Rest>
            : Step extends ['filtering' | 'whereKey', ...unknown[]]
              ? Without<Data, Rest> | Data
              : WithoutInner<Data, Step, Rest>

type WithoutInner<Data, Step, Rest extends unknown[]> = Step extends [
  'required' | 'then',
  infer Inner extends unknown[],
]
  ? Without<Data, [...Inner, ...Rest]>
  : Step extends [infer Kind extends BranchingKind, infer Branches extends unknown[][]]
    ? | (Kind extends 'or'
          ? Without<Data, [...Branches[number], ...Rest]>
          : WithoutEach<Data, Branches, Rest>)
      | (Kind extends 'each' ? never : MayMiss<Run<Data, [Step, ...Rest]>, Step> extends true ? Data : never)
    : Data

/** Indices mean the input's, so a tuple is first made an array. */
type WithoutEach<Data, Branches extends unknown[][], Rest extends unknown[]> = Branches extends [
  infer First extends unknown[],
  ...infer Others extends unknown[][],
]
  ? WithoutEach<
      Without<Data extends readonly unknown[] ? Loosened<Data> : Data, [...First, ...Rest]>,
      Others,
      Rest
    >
  : Data | Without<Data, [...Branches[number], ...Rest]>

/** Steps that leave the value in its slot, so that the slot is what goes. */
type InPlace = [GuardKind | 'iso' | 'checked' | 'on', ...unknown[]]

type WithoutKey<Data, Key, Rest extends unknown[]> = Key extends unknown
  ? Rest extends InPlace[]
    ? | Dropped<Data, Key>
      | (Rest extends []
          ? never
          : MayMiss<Run<KeySlots<Data, Key>['read'], Rest>, Rest> extends true
            ? Data
            : never)
    : Data extends readonly unknown[]
      ? `${Key & (string | number)}` extends infer Position extends keyof Data
        ? { [I in keyof Data]: I extends Position ? Without<Data[I], Rest> : Data[I] }
        : WithoutChildren<Data, Rest, true>
      : {
          [K in keyof Data]: IsWide<K> extends true
            ? Data[K] | Without<Data[K], Rest>
            : K extends Key | Twin<Key>
              ? Without<Data[K], Rest>
              : Data[K]
        }
  : never

type Dropped<Data, Key> = Data extends readonly unknown[]
  ? Closed<Data, `${Key & (string | number)}`>
  : string extends keyof Data
    ? { [K in keyof Data as K extends Key | Twin<Key> ? never : K]: Data[K] }
    : Omit<Data, Extract<keyof Data, Key | Twin<Key>>>

/** A tuple with the gap closed. */
type Closed<List extends readonly unknown[], Position, Before extends unknown[] = []> = [
  Position,
  List,
] extends ['-1', readonly [...infer Kept, unknown]]
  ? Kept
  : List extends readonly [infer First, ...infer After]
    ? `${Before['length']}` extends Position
      ? [Position] extends [`${Before['length']}`]
        ? [...Before, ...After]
        : (Before[number] | List[number])[]
      : Closed<After, Position, [...Before, First]>
    : (Before[number] | List[number])[]

type Loosened<List extends readonly unknown[]> = IsTuple<List> extends true ? List[number][] : List

/** `Spared` is `true` if some children may be passed over, else `never`. */
type WithoutChildren<Data, Rest, Spared> = Rest extends InPlace[]
  ? Data extends readonly unknown[]
    ? Loosened<Data>
    : Partial<Data>
  : Data extends ReadonlyMap<infer Key, infer Value>
    ? LikeMap<Data, Key, Child<Value, Rest, Spared>>
    : Data extends ReadonlySet<infer Value>
      ? LikeSet<Data, Child<Value, Rest, Spared>>
      : { [K in keyof Data]: Child<Data[K], Rest, Spared> }

type Child<Value, Rest, Spared> = [Spared] extends [never]
  ? Without<Value, Rest>
  : Value | Without<Value, Rest>
