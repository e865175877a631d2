import { type Change, defaults, diff, merge, type MergeOptions, patch } from 'lensmith/deep'
import { type Config, expectType, type Json } from './expect-type.js'

declare const config: Config
declare const json: Json
declare const mystery: unknown
declare const options: MergeOptions
declare const maybe: { a?: string; b: number | undefined; c?: boolean }
declare const counts: Record<string, number>

expectType<{ a: string; o: { x: number; y: boolean }; b: number }>()(
  merge({ a: 1, o: { x: 1 } }, { a: 'x', o: { y: true }, b: 2 }),
)
expectType<{ a: string | number; b: number; c?: boolean }>()(merge({ a: 1, b: 1 }, maybe))
expectType<{ list: string[] }>()(merge({ list: [1] }, { list: ['x'] }))
expectType<{ list: (string | number)[] }>()(merge({ list: [1] }, { list: ['x'] }, { arrays: 'concat' }))
expectType<{ o: { y: number } }>()(merge({ o: { x: 1 } }, { o: { y: 1 } }, { depth: 0 }))
expectType<{ n: string; own: number }>()(merge({ n: 1, own: 1 }, { n: 2 }, { resolve: () => String(1) }))
expectType<{ n: number }>()(merge({ n: 1 }, { n: 2 }, { resolve: (a: number, b: number) => a + b }))
expectType<{ n: number }>()(merge({ n: 1 }, { n: 2 }, { resolve: (_left, _right, keys) => keys.length }))
expectType<{ since: Date }>()(merge({ since: { year: 1 } }, { since: new Date() }))
expectType<{ [key: string]: number }>()(merge(counts, counts))
expectType<unknown>()(merge(mystery, config))
expectType<unknown>()(merge(config, mystery))
expectType<Config>()(merge(config, undefined))

// A parent that may be absent
declare const perhapsA: { o?: { a: string; both: number; deep: { x: 1 } } }
declare const perhapsB: { o?: { b: string; both: string } }
declare const surelyB: { o: { b: string; both: string; deep: { y: 2 } } }
declare const shapes: { o?: { kind: 'dot' } | { kind: 'ring'; radius: number } }
expectType<{ o: { a?: string; b: string; both: string; deep: { x?: 1; y: 2 } } }>()(merge(perhapsA, surelyB))
expectType<{ o: { a?: string; b: string; both: number | string; deep: { x?: 1; y: 2 } } }>()(
  merge(surelyB, perhapsA),
)
expectType<{ o?: { a?: string; b?: string; both: number | string; deep?: { x: 1 } } }>()(
  merge(perhapsA, perhapsB),
)
expectType<{ o: { a?: string; b: string; both: number | string; deep: { x?: 1; y: 2 } } }>()(
  defaults(perhapsA, surelyB),
)
expectType<typeof surelyB>()(merge(perhapsA, surelyB, { depth: 0 }))
export const stillTagged: typeof shapes & { n: number } = merge({ ...shapes, n: 1 }, shapes)
export const retagged: typeof shapes = merge(
  { o: { kind: 'dot' as const } },
  {} as { o?: { kind: 'ring'; radius: number } },
)
export const proxied: Config = merge(config, { net: {} as Partial<Config['net']> })

// A part of the same type
expectType<Config>()(merge(config, {} as Partial<Config>))
export const patched = <T>(base: T, part: Partial<T>): T => merge(base, part)
export const overridden = <T extends object>(base: T, part?: Partial<T>): T => merge(base, part, { depth: 1 })
export const doubled = <T extends Config>(base: T, other: T): T => merge(base, other)
// @ts-expect-error resolve may return anything
export const resolved = <T>(base: T, part: Partial<T>): T => merge(base, part, { resolve: () => 0 })
// @ts-expect-error any other type may replace a field
export const mixed = <T, U>(base: T, other: U): T => merge(base, other)
expectType<{ a: number; extra?: string }>()(merge({ a: 1 }, {} as { a?: number; extra?: string }))

export const dark: Config = merge(config, { mode: 'dark', net: { hosts: ['a'], proxy: null } })
export const layered: Config = merge(config, {} as Partial<Config>)
export const recursive: Json = merge(json, json)
export const generic = <T>(a: T, b: T): unknown => merge(a, b, options)
// @ts-expect-error the port has become a string
export const broken: Config = merge(config, { net: { port: '80' } })
// @ts-expect-error no such treatment of arrays
merge(config, config, { arrays: 'union' })

expectType<{ a: string; b: number; c?: boolean }>()(defaults(maybe, { a: 'x', b: 1 }))
expectType<{ nil: null; o: { x: number; y: string } }>()(
  defaults({ nil: null, o: { x: 1 } }, { nil: 1, o: { y: '' } }),
)
export const filled: Config = defaults({} as Partial<Config>, config)

expectType<Change[]>()(diff(config, mystery))
expectType<Config>()(patch(config, [{ op: 'remove', path: ['net', 'hosts', 0] }]))
// @ts-expect-error a path is a list of keys
patch(config, [{ op: 'remove', path: '/net' }])
