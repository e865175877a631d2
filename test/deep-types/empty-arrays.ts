import { path, set } from 'lensmith'
import { defaults, merge } from 'lensmith/deep'
import { expectType } from './expect-type.js'

declare const post: { tags?: string[] }
declare const draft: { tags: string[] | null; meta?: { ids: number[] }; seo: { words: string[] } | null }
declare const table: { rows?: { cells: number[] }[]; pair?: [number, number]; fixed?: readonly string[] }
declare const byName: Record<string, number[]>

expectType<{ tags: string[] }>()(defaults(post, { tags: [] }))
expectType<{ tags: string[] }>()(merge(post, { tags: [] }))
expectType<{ tags: string[] }>()(merge({ tags: [] }, post))
expectType<{ tags: string[] }>()(defaults({ tags: [] }, post))
expectType<{ tags: string[] }>()(merge(post, { tags: [] }, { arrays: 'concat' }))
expectType<{ tags: string[] }>()(merge(post, { tags: [] }, { depth: 0 }))
expectType<string[]>()(defaults(post.tags, []))
expectType<string[] | null>()(defaults(draft, { tags: [] }).tags)
expectType<string[]>()(merge(draft, { tags: [] }).tags)
expectType<number[]>()(defaults(draft, { meta: { ids: [] } }).meta.ids)
expectType<string[]>()(merge(draft, { seo: { words: [] } }).seo.words)
expectType<number[]>()(merge(table, { rows: [{ cells: [] }] }).rows[0]!.cells)
expectType<number[]>()(defaults(byName, { ada: [] }).ada)
expectType<readonly string[]>()(defaults(table, { fixed: [] } as const).fixed)
set(defaults(post, { tags: [] }), path('tags'), ['new'])

// An empty array is no pair, and with nothing beside it, it stays what TypeScript makes of it.
// @ts-expect-error it may be empty
export const pair: [number, number] = defaults(table, { pair: [] }).pair
export const anyList: { other: Date[] } = defaults(post, { other: [] })
