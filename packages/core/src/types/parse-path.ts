// The steps of a literal `parsePath` text, by the grammar of text/parse-path.ts.
import type { IsWide } from './walk/keys.js'

/** Text that is bad, or known only at run time. Bad text throws when it is parsed. */
type Unparsed = [['unknown', 'either']]

/** @example ParsedPath<'users[*].tags[0]'> // ['users', ['star'], 'tags', 0] */
export type ParsedPath<Text extends string> = Text extends unknown
  ? IsWide<Text> extends true
    ? ParsedPattern<Text>
    : Text extends ''
      ? []
      : Segments<Text extends `[${string}` ? Text : `.${Text}`, []>
  : never

/** A hole of type `number` is one key. Any other could hold more segments, or a `*`. */
type ParsedPattern<Text extends string> =
  HasOpenHole<Text> extends true ? Unparsed : Segments<Text extends `[${string}` ? Text : `.${Text}`, []>

type HasOpenHole<Text> = Text extends `${infer First}${infer Rest}`
  ? string extends First
    ? true
    : HasOpenHole<Rest>
  : Text extends '' | `${number}`
    ? false
    : true

type Segments<Text, Done extends unknown[]> = Text extends ''
  ? Done
  : (
        Text extends `.${infer Rest}` ? Name<Rest> : Text extends `[${infer Rest}` ? Bracketed<Rest> : false
      ) extends [infer Step, infer Rest]
    ? Segments<Rest, [...Done, Step]>
    : Unparsed

type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text

type Name<Text, Key = Before<Before<Text, '.'>, '['>> = Key extends '' | `${string}]${string}`
  ? false
  : [Key extends '*' ? ['star'] : Key extends '**' ? ['unknown', 'many'] : Key, AfterName<Text>]

type AfterName<Text> = Text extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}[${infer Inside}`
    ? `[${Inside}.${Rest}`
    : `.${Rest}`
  : Text extends `${string}[${infer Rest}`
    ? `[${Rest}`
    : ''

type Bracketed<Text> = Text extends `*]${infer Rest}`
  ? [['star'], Rest]
  : Text extends `${infer Quote extends '"' | "'"}${infer Rest}`
    ? Quoted<Rest, Quote, ''>
    : Text extends `${infer Digits}]${infer Rest}`
      ? Integer<Digits> extends infer Position extends number
        ? [Position, Rest]
        : false
      : false

type Integer<Text> = `${number}` extends Text
  ? number
  : Text extends '-0'
    ? 0
    : Text extends
          `${infer Sign extends '-'}0${infer Rest extends `${bigint}`}` | `0${infer Rest extends `${bigint}`}`
      ? Integer<Text extends `-${string}` ? `${Sign}${Rest}` : Rest>
      : Text extends `${bigint}` & `${infer Position extends number}`
        ? Position
        : false

interface Escapes {
  b: '\b'
  f: '\f'
  n: '\n'
  r: '\r'
  t: '\t'
  '"': '"'
  "'": "'"
  '/': '/'
  '\\': '\\'
}

/** A type cannot turn `\u` digits into a character, so a key that has them is any string. */
type Quoted<Text, Quote, Key extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Quote
    ? Rest extends `]${infer After}`
      ? [IsWide<Key> extends true ? string : Key, After]
      : false
    : First extends '\\'
      ? Rest extends `${infer Escape}${infer After}`
        ? Quoted<After, Quote, `${Key}${Escape extends keyof Escapes ? Escapes[Escape] : string}`>
        : false
      : Quoted<Rest, Quote, `${Key}${First}`>
  : false
