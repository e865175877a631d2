import { type AnyLens, matching, path, star } from 'lensmith'
import { keep, type Mapping, move, remap } from 'lensmith/deep'
import { type Config, expectType } from './expect-type.js'

declare const config: Config
declare const order: { id: number; note?: string; rows: { sku: string; cost: number }[] }
declare const key: string
declare const either: 'id' | 'note'
declare const lenses: AnyLens[]
declare const mappings: Mapping[]

expectType<{ mode: 'light' | 'dark'; net: { port: number } }>()(
  keep(config, path('mode'), path('net', 'port')),
)
expectType<{ net?: { proxy?: { url: string } } }>()(keep(config, path('net', 'proxy', 'url')))
expectType<{ rows?: { sku: string }[] }>()(keep(order, path('rows').to(star(), path('sku'))))
type AnyPart = { id?: number; note?: string; rows?: { sku?: string; cost?: number }[] }
expectType<AnyPart>()(keep(order, path('id').to(matching(1))))
expectType<AnyPart>()(keep(order, path(key)))
expectType<AnyPart>()(keep(order, path(either)))
expectType<AnyPart>()(keep(order, ...lenses))
// @ts-expect-error a key is not a lens
keep(order, 'id')

expectType<{ b: string; n: { z: number } }>()(move({ a: 1, b: '' }, path('a'), path('n', 'z')))
expectType<{ text: string } | undefined>()(move(order, path('note'), path('meta', 'text')).meta)
expectType<unknown>()(move(order, path(key), path('b')))
expectType<unknown>()(move(order, path('rows', 0), path('first')))

expectType<{ a: string; b: number }>()(
  remap({ a: 1, b: '' }, [
    [path('a'), path('b')],
    [path('b'), path('a')],
  ]),
)
expectType<{ id: number; port: string }>()(
  remap({ id: 1, net: config.net }, [[path('id')], [path('net', 'port'), path('port'), String]], {
    prune: true,
  }),
)
expectType<{ a: string; b: number }>()(
  remap({ a: 1, b: 2 }, [[path('a'), undefined, (n: number) => n.toFixed()]]),
)
expectType<unknown>()(remap(order, mappings))
// @ts-expect-error each mapping is an array of its own
remap(order, [path('id'), path('key')])
