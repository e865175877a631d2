import type { HasMethods, IsSurelyInstance } from './instances.js'
import type { Callable, HasKeys } from './shapes.js'

/** A method's parameter is bivariant, so the function may declare the type that it expects. */
export type MaskFunction<Mask> = { mask(value: unknown): Mask }['mask']

type PathText = `${string}${'.' | '['}${string}`

type Blank = ' ' | '\t' | '\r' | '\n'

/** `' pin\r'` is `'pin'`. */
type Trimmed<Word extends string> = Word extends Blank
  ? Word
  : Word extends `${Blank}${infer Rest}`
    ? Trimmed<Rest>
    : Word extends `${infer Rest}${Blank}`
      ? Trimmed<Rest>
      : Word

/** Literal words tell which keys are masked. With any other target, a path too, every value may be. */
export type Censored<T, Target, Mask> = Masked<
  T,
  Lowercase<Trimmed<Extract<Target, string>>>,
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
          ? IsSurelyInstance<T> extends true
            ? T
            : { [K in keyof T]: Child<T[K], K, Word, Mask, Anywhere> }
          : T

type Child<Value, Key, Word extends string, Mask, Anywhere> = Value extends Callable
  ? Value
  : true extends Anywhere | (string extends Key ? true : false)
    ? Inside<Value, Word, Mask, Anywhere> | Mask
    : ByName<Value, Key, Word, Mask>

/** An instance keeps its type, which a mapping of its keys would lose. */
type Inside<Value, Word extends string, Mask, Anywhere> =
  HasMethods<Value> extends true ? Value : Masked<Value, Word, Mask, Anywhere>

type ByName<Value, Key, Word extends string, Mask> = Key extends string
  ? Lowercase<Key> extends `${string}${Word}${string}`
    ? Value extends undefined
      ? undefined
      : Mask
    : Inside<Value, Word, Mask, false>
  : Inside<Value, Word, Mask, false>
