import type { IsSubtype, IsUnion, Not, FalseIfGeneric } from '../../../core/src/door.js'
import type { Filled } from './empty-arrays.js'
import type { HasMethods } from './instances.js'
import type { Countdown, Flat, IsRecord, ShowsAllKeys } from './shapes.js'

/** What a merge does with two values. */
interface Rules {
  /** `'left'`, `'right'`, or the result of `resolve` in a tuple. */
  readonly winner: unknown
  readonly arrays: unknown
}

/** `'all'`, or one item for each level that is still merged. */
type Levels = 'all' | unknown[]

/** The result of `defaults`: `{ a?: string; b: 1 }`, `{ a: string; c: 2 }` → `{ a: string; b: 1; c: 2 }` */
export type Defaulted<Data, Fallbacks> = Combined<
  Data,
  Fallbacks,
  { winner: 'left'; arrays: 'replace' },
  'all'
>

/** The result of `merge`: `{ a: 1; o: { x: 1 } }`, `{ a: 2; o: { y: 2 } }` → `{ a: 2; o: { x: 1; y: 2 } }` */
export type Merged<A, B, Options> =
  KeepsType<A, B, Options> extends true
    ? A
    : Combined<
        A,
        B,
        { winner: WinnerOf<Option<Options, 'resolve'>>; arrays: Option<Options, 'arrays'> },
        LevelsOf<Option<Options, 'depth'>>
      >

/** Whether `B` is spelt `A` or `Partial<A>`, which can be told even of a type parameter, and merely fills it in. */
type KeepsType<A, B, Options> =
  Option<Options, 'resolve' | 'arrays'> extends 'replace' | undefined
    ? FalseIfGeneric<IsSubtype<false, ShowsAllKeys<A>>, Options> extends true
      ? false
      :
            | FalseIfGeneric<IsSame<B, A>, Options>
            | FalseIfGeneric<IsSame<B, Partial<A>>, Options>
            | FalseIfGeneric<IsSame<B, Partial<A> | undefined>, Options> extends false
        ? false
        : true
    : false

type IsSame<A, B> = IsSubtype<<T>() => T extends A ? 1 : 2, <T>() => T extends B ? 1 : 2>

/** Accepts any value. Naming the shape of `A` keeps `'dark'` from widening where `A` has a union of literals. */
export type Over<A> = Outline<A> | {} | null | undefined

type Outline<A> = A extends string | number
  ? string extends A
    ? never
    : number extends A
      ? never
      : A
  : A extends readonly (infer Item)[]
    ? readonly Outline<Item>[]
    : IsRecord<A> extends true
      ? { [K in keyof A]?: Outline<A[K]> }
      : never

type Option<Options, Name> = Name extends keyof Options ? Options[Name] : undefined
type WinnerOf<Resolve> = Resolve extends (...parameters: never) => infer Result ? [Result] : 'right'
type LevelsOf<Depth> = Depth extends number ? [unknown, ...Countdown<Depth>] : 'all'

/** Two values at the same place: `string | undefined`, `number` → `number`, or `string | number` if the left wins */
type Combined<A, B, How extends Rules, Left extends Levels> = unknown extends A | B
  ? A | B
  : AreSameInstance<Exclude<A, undefined>, Exclude<B, undefined>, How> extends true
    ? Paired<A, B, How, []>
    : [CanBlend<A, B>, Left] extends [true, 'all' | [unknown, ...unknown[]]]
      ? Blended<Filled<A, B>, Filled<B, A>, How, Left>
      : Paired<Filled<A, B>, Filled<B, A>, How, Left>

/** A type with methods may be an instance or plain data. Met by itself it stays what it is either way. */
type AreSameInstance<A, B, How extends Rules> = How['winner'] extends string
  ? true extends HasMethods<A>
    ? FalseIfGeneric<IsSame<A, B>, How>
    : false
  : false

/** Whether each side has one record, and one of them may be absent. Records whose tags differ stay a union. */
type CanBlend<A, B> = undefined extends A | B
  ? [RecordsIn<A> & RecordsIn<B>] extends [never]
    ? false
    : Not<IsUnion<RecordsIn<A>> | IsUnion<RecordsIn<B>>>
  : false

/** The two records give one with optional keys, in place of a union. The other members pair up as ever. */
type Blended<
  A,
  B,
  How extends Rules,
  Left extends Levels,
  NoA = Extract<A, undefined>,
  NoB = Extract<B, undefined>,
> =
  | Keyed<RecordsIn<A>, RecordsIn<B>, How, Left extends [unknown, ...infer Below] ? Below : Left, NoA, NoB>
  | Paired<OthersIn<A>, B, How, Left>
  | Paired<A, OthersIn<B>, How, Left>
  | (NoA & NoB)

type RecordsIn<T> = T extends unknown ? (IsRecord<T> extends true ? T : never) : never
type OthersIn<T> = T extends undefined ? never : IsRecord<T> extends true ? never : T

/** Each member of `A` with each member of `B`. */
type Paired<A, B, How extends Rules, Left extends Levels> = B extends undefined
  ? A
  : A extends undefined
    ? B
    : Left extends []
      ? Settled<A, B, How['winner']>
      : Left extends [unknown, ...infer Below]
        ? Joined<A, B, How, Below>
        : Joined<A, B, How, Left> | (Left extends 'all' ? never : Settled<A, B, How['winner']>)

type Joined<A, B, How extends Rules, Below extends Levels> = [IsRecord<A>, IsRecord<B>] extends [true, true]
  ? Keyed<A, B, How, Below>
  : [A, B] extends [readonly (infer First)[], readonly (infer Second)[]]
    ? Listed<
        A | B extends unknown[] ? (First | Second)[] : readonly (First | Second)[],
        Settled<A, B, How['winner']>,
        How['arrays']
      >
    : Settled<A, B, How['winner']>

type Listed<Both, One, Arrays> = Arrays extends 'concat' ? Both : One

type Settled<A, B, Winner> = Winner extends [infer Resolved] ? Resolved : Winner extends 'left' ? A : B

/**
 * Two records as one. `NoA` and `NoB` are `undefined` for a side that may be absent as a whole, which makes its keys
 * optional. A key stays optional only if neither side requires it, which is how an intersection treats it.
 */
type Keyed<A, B, How extends Rules, Below extends Levels, NoA = never, NoB = never> = Flat<{
  [K in keyof (SlotsUnless<A, NoA> & SlotsUnless<B, NoB> & Shared<A, B, NoA & NoB>)]: Combined<
    At<A, K> | NoA,
    At<B, K> | NoB,
    How,
    Below
  > extends infer Value
    ? K extends IndexKey<K>
      ? Exclude<Value, undefined>
      : undefined extends At<A, K> | At<B, K>
        ? Value
        : Exclude<Value, NoA & NoB>
    : never
}>

/** Either side may be absent, but not both. So the keys that both require are there. */
type Shared<A, B, Neither> = [Neither] extends [never]
  ? unknown
  : Pick<Slots<A>, RequiredKey<A> & RequiredKey<B>>

type RequiredKey<T> = keyof T & keyof { [K in keyof T as {} extends Pick<T, K> ? never : K]: unknown }

type SlotsUnless<T, Absent> = [Absent] extends [never] ? Slots<T> : Partial<Slots<T>>
type Slots<T> = { [K in keyof T]: unknown }
type IndexKey<K> = string extends K ? K : number extends K ? K : never

/** `{}` has a `toString`, so it would fit that key if the key kept its type. */
type Unfillable<T> = { [K in keyof T]: never }

/** A key that only an index signature covers may be absent. */
type At<T, K> = K extends keyof T ? T[K] | ({} extends Pick<Unfillable<T>, K> ? undefined : never) : undefined
