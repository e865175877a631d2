import { path, REMOVE } from 'lensmith'
import * as deep from 'lensmith/deep'
import { type Config, expectType, type Json } from './expect-type.js'

const {
  censor,
  compact,
  cutDepth,
  decodeForm,
  encodeForm,
  keep,
  keyPaths,
  mapKeys,
  skip,
  toPlain,
  traverse,
} = deep
declare const config: Config
declare const json: Json
declare const mystery: unknown
declare const levels: number
declare const row: { id: number; fax: string | null; tags: (string | undefined)[]; at: Date }
declare class Account {
  protected pin: number
  owners: Map<string, Set<number>>
  opened: Date
  close(): void
}

expectType<{ id: number; tags: string[]; at: Date; fax?: string }>()(compact(row))
expectType<{ n?: number; list?: string[] }>()(compact({ n: 1, list: [''] }, value => value === ''))

expectType<{ user: { apiToken: string; id: number }[] }>()(
  censor({ user: [{ apiToken: 1, id: 1 }] }, ['TOKEN']),
)
expectType<{ pin: null; id: number }>()(censor({ pin: 1, id: 1 }, ['pin'], null))
expectType<{ pin: string | number }>()(censor({ pin: 1 }, [path('pin'), /^p/]))
expectType<{ pin: boolean; id: number }>()(censor({ pin: 1, id: 1 }, ['pin'], value => value === 1))
expectType<{ pin: number }>()(censor({ pin: '1234' }, ['pin'], (pin: string) => pin.length))
expectType<{ card: string | { pin: string | number } }>()(censor({ card: { pin: 1 } }, ['card.pin']))
// @ts-expect-error a number is no target
censor(row, [1])

expectType<{ n: number; o: Record<string, never>; at: Date }>()(
  cutDepth({ n: 1, o: { x: 1 }, at: new Date() }),
)
expectType<{ list: { o: string }[] }>()(cutDepth({ list: [{ o: { x: 1 } }] }, 2, String(1)))
expectType<{ o: { x: number } | null } | null>()(cutDepth({ o: { x: 1 } }, levels, null))

expectType<{ owners: { [key: string]: number[] }; opened: Date }>()(toPlain(new Account()))
expectType<{ a?: number; b?: number }>()(toPlain(new Map<'a' | 'b', number>()))
expectType<Account[]>()(compact([new Account(), null]))

expectType<{ [key: string]: number | string[] }[]>()(mapKeys([{ a: 1, b: [''] }], key => key.toUpperCase()))
expectType<(string | number)[][]>()(keyPaths(config))
expectType<unknown>()(traverse(config, (value, keys) => (keys.length > 1 ? REMOVE : skip(value))))

expectType<deep.FormFields>()(decodeForm('a=1'))
expectType<deep.FormFields>()(decodeForm([['a', '1']]))
expectType<deep.FormFields>()(decodeForm(new Map<string, string>()))
expectType<deep.FormFields>()(decodeForm({} as Record<string, string | string[] | undefined>))
expectType<string>()(encodeForm(config))

for (const result of [
  compact(mystery),
  toPlain(mystery),
  cutDepth(mystery),
  censor(mystery, []),
  keep(mystery),
]) {
  expectType<unknown>()(result)
}

// A type that refers to itself must not be expanded without end.
export const recursive: Json[] = [
  compact(json),
  toPlain(json),
  cutDepth(json),
  censor(json, ['pin']),
  mapKeys(json, key => key),
]
export const partial: unknown[] = [keep(json, path('a')), compact(json, () => false)]
