import type { Countdown, Flat, IsRecord } from './shapes.js'

/** What a merge does with two values. */
interface Rules {
  /** `'left'`, `'right'`, or the result of `resolve` in a tuple. */
  readonly winner: unknown
  readonly arrays: unknown
}

/** `'all'`, or one item for each level that is still merged. */
type Levels = 'all' | unknown[]

export type Defaulted<Data, Fallbacks> = Combined<
  Data,
  Fallbacks,
  { winner: 'left'; arrays: 'replace' },
  'all'
>

export type Merged<A, B, Options> = Combined<
  A,
  B,
  { winner: WinnerOf<Option<Options, 'resolve'>>; arrays: Option<Options, 'arrays'> },
  LevelsOf<Option<Options, 'depth'>>
>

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

type Combined<A, B, How extends Rules, Left extends Levels> = unknown extends A | B
  ? A | B
  : B extends undefined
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

/** A key is optional only if neither side requires it, which is how an intersection treats it. */
type Keyed<A, B, How extends Rules, Below extends Levels> = Flat<{
  [K in keyof (Slots<A> & Slots<B>)]: Combined<At<A, K>, At<B, K>, How, Below> extends infer Value
    ? K extends IndexKey<K>
      ? Exclude<Value, undefined>
      : Value
    : never
}>

type Slots<T> = { [K in keyof T]: unknown }
type IndexKey<K> = string extends K ? K : number extends K ? K : never

/** A key that only an index signature covers may be absent. */
type At<T, K> = K extends keyof T ? T[K] | ({} extends Pick<T, K> ? undefined : never) : undefined
