import type { Callable, HasKeys } from './shapes.js'

/** A method's parameter is bivariant, so the function may declare the type that it expects. */
export type MaskFunction<Mask> = { mask(value: unknown): Mask }['mask']

type PathText = `${string}${'.' | '['}${string}`

/** Literal words tell which keys are masked. With any other target, a path too, every value may be. */
export type Censored<T, Target, Mask> = Masked<
  T,
  Lowercase<Extract<Target, string>>,
  Mask extends undefined ? string : Mask,
  [Target] extends [string]
    ? string extends Target
      ? true
      : [Extract<Target, PathText>] extends [never]
        ? false
        : true
    : true
>

type Masked<T, Word extends string, Mask, Anywhere> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? T extends unknown[]
        ? Child<T[number], number, Word, Mask, Anywhere>[]
        : readonly Child<T[number], number, Word, Mask, Anywhere>[]
      : { [K in keyof T]: Child<T[K], number, Word, Mask, Anywhere> }
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<Key, Child<Value, Key, Word, Mask, Anywhere>>
      : T extends ReadonlySet<infer Member>
        ? Set<Child<Member, number, Word, Mask, Anywhere>>
        : HasKeys<T> extends true
          ? { [K in keyof T]: Child<T[K], K, Word, Mask, Anywhere> }
          : T

type Child<Value, Key, Word extends string, Mask, Anywhere> = Value extends Callable
  ? Value
  : true extends Anywhere | (string extends Key ? true : false)
    ? Masked<Value, Word, Mask, Anywhere> | Mask
    : ByName<Value, Key, Word, Mask>

type ByName<Value, Key, Word extends string, Mask> = Key extends string
  ? Lowercase<Key> extends `${string}${Word}${string}`
    ? Value extends undefined
      ? undefined
      : Mask
    : Masked<Value, Word, Mask, false>
  : Masked<Value, Word, Mask, false>
