// The type of the data once `convert` or `ensure` has written to it.
import type { Box, FalseIfGeneric, IsNever, IsSubtype, Not } from '../logic.js'
import type { BranchingKind } from '../walk/branches.js'
import type { TraversalKind } from '../walk/children.js'
import type { GuardKind } from '../walk/guards.js'
import type { IsWide, KeyKind, Twin } from '../walk/keys.js'
import type { Certain, Matched, Narrowed } from '../walk/pattern.js'
import type { LikeMap, LikeSet, ShapeOf } from '../walk/shape.js'
import type { Spelling } from '../walk/spelling.js'
import type { MayMiss } from '../walk/state.js'
import type { Run } from '../walk/walk.js'

export interface Edit<Verb = 'convert' | 'ensure', Value = unknown, Fits = boolean> {
  /** `convert` stores at each focus. `ensure` stores where there is none, and creates parents. */
  verb: Verb
  value: Value
  /** Whether the old type could hold the value. */
  fits: Fits
}

type Nothing = null | undefined

/**
 * `false` for each step, however deep, behind which the types cannot see the place that is written.
 *
 * @example CanSee<'a' | ['star']> // true, but `boolean` with a search, a selector or an `iso` among them
 */
export type CanSee<Step> = Step extends ['required' | 'then', infer Inner extends unknown[]]
  ? CanSee<Inner[number]>
  : Step extends [BranchingKind, infer Branches extends unknown[][]]
    ? CanSee<Branches[number][number]>
    : IsSubtype<Step, PropertyKey | [KeyKind | TraversalKind | GuardKind | 'keyOr' | 'on', ...unknown[]]>

/**
 * Where only some values are reached, the result is the union of the old type and the new.
 *
 * @example Reshaped<{ ats?: string[] }, ['ats', ['star']], Edit<'convert', Date>> // { ats?: Date[] }
 * @example Reshaped<{ ats?: string[] }, ['ats', 0], Edit<'convert', Date>> // { ats?: (string | Date)[] }
 * @example Reshaped<{ a?: { b: 1; c?: 2 } }, ['a', 'c'], Edit<'ensure', 2>> // { a: { b: 1; c: 2 } | { c: 2 } }
 */
export type Reshaped<Data, Steps, E extends Edit> = Steps extends [infer Step, ...infer Rest]
  ? unknown extends Data
    ? Data
    : Simplified<
        Through<Exclude<Data, Nothing>, Step, Rest, E>,
        Through<Extract<Data, Nothing>, Step, Rest, E>
      >
  : E['verb'] extends 'convert'
    ? E['value']
    : Data extends Nothing
      ? E['value']
      : Data

/** A new parent needs no member of its own if the others describe it, as a record does. */
type Simplified<Existing, Created> = Unnamed<Existing | Exclude<Created, Existing>>

/** A union takes the name of the alias that spells it. Through this one it has none to show in hovers and errors. */
export type Unnamed<T> = T

/** One member of `Data`, through one step. */
type Through<Data, Step, Rest extends unknown[], E extends Edit> = Data extends unknown
  ? Step extends PropertyKey
    ? ThroughKey<Data, 'path', Step, Rest, E>
    : Step extends [infer Kind extends KeyKind | 'keyOr', infer Key, ...unknown[]]
      ? ThroughKey<Data, Kind, Kind extends 'indifferent' ? Spelling<Data, Key> : Key, Rest, E>
      : Step extends [infer Kind extends TraversalKind]
        ? | ThroughChildren<Data, Kind, Rest, E>
          | (Kind extends 'all' ? IfItMayMiss<Data, [Step, ...Rest], Rest, E> : never)
        : Step extends [GuardKind, ...unknown[]]
          ? ThroughGuard<Data, Step, Rest, E>
          : Step extends [infer Kind extends BranchingKind, infer Branches extends unknown[][]]
            ? Kind extends 'or'
              ? ThroughFirstBranch<Data, Branches, Rest, E>
              : | ThroughEachBranch<Data, Branches, Rest, E>
                | (Kind extends 'each'
                    ? never
                    : IfItMayMiss<Data, [Step, ...Rest], [...Branches[number], ...Rest], E>)
            : Step extends ['required' | 'then', infer Inner extends unknown[]]
              ? Reshaped<Data, [...Inner, ...Rest], E>
              : Reshaped<Data, Rest, E>
  : never

/** `Data`, if a step that writes all or nothing may write nothing. `Inner` is what must hit. */
type IfItMayMiss<Data, Steps, Inner, E extends Edit> =
  Creates<Inner, E> extends true ? never : MayMiss<Run<Data, Steps>, Steps> extends true ? Data : never

/** Whether the steps are sure to turn an absent value into one that is there. */
type Creates<Steps, E extends Edit> = E['verb'] extends 'ensure'
  ? Not<FalseIfGeneric<IsSubtype<undefined, Reshaped<undefined, Steps, E>>, Steps>>
  : false

/** What `ensure` puts in the place of an absent value, if anything. */
type Forced<Steps, E extends Edit> = Exclude<Reshaped<undefined, Steps, E>, undefined>

type ThroughGuard<Data, Step, Rest, E extends Edit> = Step extends ['matching', infer Pattern]
  ? Data extends Certain<Pattern>
    ? Reshaped<Data, Rest, E>
    : Data | IfItPasses<Matched<Data, Pattern>, Rest, E>
  : | Data
    | IfItPasses<Step extends ['filtering', unknown, infer Proven] ? Narrowed<Data, Proven> : Data, Rest, E>

/** Forcing does not get past a guard where the value is absent. */
type IfItPasses<Value, Rest, E extends Edit> = Value extends (E['verb'] extends 'ensure' ? undefined : never)
  ? never
  : Reshaped<Value, Rest, E>

type ThroughFirstBranch<
  Data,
  Branches extends unknown[][],
  Rest extends unknown[],
  E extends Edit,
> = Branches extends [infer First extends unknown[], ...infer Others extends [unknown[], ...unknown[][]]]
  ? MayMiss<Run<Data, [...First, ...Rest]>, Rest> extends false
    ? Reshaped<Data, [...First, ...Rest], E>
    : | ThroughFirstBranch<Data, Others, Rest, E>
      | ([E['verb'], Run<Data, [...First, ...Rest]>['focus']] extends ['convert', never]
          ? never
          : Reshaped<Data, [...First, ...Rest], E>)
  : Reshaped<Data, [...Branches[number], ...Rest], E>

type ThroughEachBranch<
  Data,
  Branches extends unknown[][],
  Rest extends unknown[],
  E extends Edit,
> = Branches extends [infer First extends unknown[], ...infer Others extends unknown[][]]
  ? ThroughEachBranch<Reshaped<Data, [...First, ...Rest], E>, Others, Rest, E>
  : Branches extends []
    ? Data
    : Data | Reshaped<Data, [...Branches[number], ...Rest], E>

type ThroughChildren<Data, Kind, Rest, E extends Edit> = Data extends readonly unknown[]
  ? { [I in keyof Data]: Child<Data[I], Kind, Rest, E> }
  : Kind extends 'slice'
    ? Data
    : Data extends ReadonlyMap<infer Key, infer Value>
      ? LikeMap<Data, Key, Child<Value, Kind, Rest, E>>
      : Data extends ReadonlySet<infer Value>
        ? LikeSet<Data, Child<Value, Kind, Rest, E>>
        : ShapeOf<Data> extends 'ordinary'
          ? { [K in keyof Data]: K extends symbol ? Data[K] : Child<Required<Data>[K], Kind, Rest, E> }
          : Data

type Child<Value, Kind, Rest, E extends Edit> = Unnamed<
  Reshaped<Value, Rest, E> | (Kind extends 'star' | 'all' ? never : Value)
>

type ThroughKey<Data, Kind, Key, Rest, E extends Edit> = Data extends Nothing
  ? E['verb'] extends 'ensure'
    ? Created<Kind, Key, Forced<Rest, E>> | (Creates<Rest, E> extends true ? never : Data)
    : Data
  : Kind extends 'entry'
    ? Data extends ReadonlyMap<infer Declared, infer Value>
      ? LikeMap<Data, Declared, Value | Stored<Value, true, Rest, E>>
      : Data
    : Data extends readonly unknown[]
      ? Key extends number | `${number}`
        ? InList<Data, PositionIn<Data, `${Key}`>, Rest, E>
        : Data
      : ShapeOf<Data> extends 'ordinary'
        ? Kind extends 'index'
          ? Data
          : InObject<Data, Key, Rest, E>
        : Data

/** The container that forcing makes for a key. */
type Created<Kind, Key, Value> =
  IsNever<Value> extends true
    ? never
    : Kind extends 'entry'
      ? Map<Key, Value>
      : [Kind, Key] extends ['index', unknown] | ['path' | 'keyOr', number]
        ? Value[]
        : { [K in Key & PropertyKey]: Value }

/** What a write leaves under a key that holds a `Value`, or may be absent. */
type Stored<Value, Absent, Rest, E extends Edit> = Unnamed<
  Simplified<
    IsPresent<Value> extends true ? Reshaped<Exclude<Value, undefined>, Rest, E> : never,
    [E['verb'], true] extends ['ensure', Absent] ? Forced<Rest, E> : never
  >
>

type IsPresent<Value> = Box<Value> extends Box<undefined> ? IsSubtype<unknown, Value> : true

type InList<List extends readonly unknown[], Position, Rest, E extends Edit> = Position extends keyof List
  ? { [I in keyof List]: I extends Position ? Replaced<List[I], Rest, E> : List[I] }
  : { [I in keyof List]: List[I] | Stored<List[I], true, Rest, E> }

/** @example PositionIn<[1, 2, 3], '-1'> // '2' */
type PositionIn<List, Position, Passed extends unknown[] = [unknown]> = Position extends `-${infer Distance}`
  ? List extends readonly [...infer Before, unknown]
    ? `${Passed['length']}` extends Distance
      ? `${Before['length']}`
      : PositionIn<Before, Position, [...Passed, unknown]>
    : Position
  : Position

/** The type of a key that is sure to be the one written. It keeps the `undefined` of one that may stay absent. */
type Replaced<Old, Rest, E extends Edit> =
  FalseIfGeneric<IsSubtype<undefined, Old>, Rest> extends true
    ? | Stored<Old, true, Rest, E>
      | (Creates<Rest, E> extends true ? never : unknown extends Old ? undefined : Extract<Old, undefined>)
    : Reshaped<Old, Rest, E>

/** `Names` are the ways to write the key. */
type InObject<Data, Key, Rest, E extends Edit, Names = Key | Twin<Key>> =
  Creates<Rest, E> | Not<IsWide<Key>> extends true
  ? KeepingPrivates<Data, WithKey<Data, Key, Names, Rest, E>, E>
  : keyof Data & Names extends never
    ? Data
    : KeepingPrivates<Data, Rewritten<Data, Names, Rest, E>, E>

/**
 * Each new value is worked out inside the mapped type, when it is asked for. As an argument it would refer to the
 * old data a second time, and the cost of a `pipe` would no longer grow in step with its changes.
 * The condition keeps this name out of hovers and declaration files.
 */
type Rewritten<Data, Names, Rest, E extends Edit> = Data extends unknown
  ? { [K in keyof Data]: K & Names extends never ? Data[K] : Reached<Data[K], K | Names, Rest, E> }
  : never

/** The same, and the key is there. The `keyof` of the intersection keeps the order and marks of all others. */
type WithKey<Data, Key, Names, Rest, E extends Edit> = Data extends unknown
  ? {
      [K in keyof (Data & Requiring<Data, Key, Names>)]: K & Names extends never
        ? Data[K & keyof Data]
        : Reached<
            Data[K & keyof Data] | (MayLack<Data, K> extends true ? undefined : never),
            K | Names,
            Rest,
            E
          >
    }
  : never

type Requiring<Data, Key, Names> = keyof Data & Names extends never
  ? Record<Key & PropertyKey, unknown>
  : Required<Pick<Data, keyof Data & Names>>

type MayLack<Data, K> =
  IsWide<K> extends true ? false : Not<IsSubtype<Data, Record<K & PropertyKey, unknown>>>

/** If a key is known only at run time, or stands for many as in a record, the value may be the old one too. */
type Reached<Old, Keys, Rest, E extends Edit> = true extends (Keys extends unknown ? IsWide<Keys> : never)
  ? Old | Stored<Old, true, Rest, E>
  : Replaced<Old, Rest, E>

/** No mapped type has a class's private members. If nothing else keeps it from being that class, it still is one. */
type KeepingPrivates<Old, New, E extends Edit> = E['fits'] extends false
  ? New
  : { [K in keyof Old]: never } extends Old
    ? New
    : New extends Pick<Old, keyof Old>
      ? Old & New
      : New
