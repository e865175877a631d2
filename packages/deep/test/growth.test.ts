// Inputs on which a careless walk would never finish.
import { descendants, entry, index, matching, parsePath, path, star } from 'lensmith'
import {
  censor,
  compact,
  cutDepth,
  defaults,
  keep,
  keyPaths,
  mapKeys,
  merge,
  remap,
  toPlain,
  traverse,
} from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { failure, frozen, nested } from './support.js'

const doubled = leaf => nested(26, leaf, inner => ({ l: inner, r: inner }))

function lastLeaf(tree, key = 'r') {
  for (let i = 0; i < 26; i++) tree = tree[key]
  return tree
}

describe('a subtree that lies on 67 million paths', () => {
  const data = doubled({ pin: 1, fax: null })

  test('is done once where the result does not depend on the path', () => {
    expect(lastLeaf(compact(data))).toEqual({ pin: 1 })
    expect(lastLeaf(cutDepth(data, 26, '…'))).toBe('…')
    expect(
      lastLeaf(
        mapKeys(data, key => key.toUpperCase()),
        'R',
      ),
    ).toEqual({ PIN: 1, FAX: null })
    expect(lastLeaf(toPlain(doubled(new Set([1]))))).toEqual([1])
    expect(lastLeaf(merge(data, doubled({ pin: 2 })))).toEqual({ pin: 2, fax: null })
    expect(lastLeaf(defaults(data, doubled({ id: 2 })))).toEqual({ pin: 1, fax: null, id: 2 })
    for (const target of ['pin', '**.pin', `${'*.'.repeat(26)}pin`, descendants().to(matching(1))])
      expect(lastLeaf(censor(data, [target]))).toEqual({ pin: '***', fax: null })
  })

  test.each(
    Object.entries({
      keyPaths: () => keyPaths(data),
      traverse: () => traverse(data, value => value),
      'merge with resolve': () => merge(data, data, { resolve: left => left }),
      'keep with a search': () => keep(data, descendants().to(path('absent'))),
      'keep with stars': () => keep(data, parsePath(`${'*.'.repeat(26)}absent`)),
    }),
  )(
    'is limit for %s',
    (_name, run) => {
      expect(failure(run).code).toBe('limit')
    },
    20_000,
  )
})

test('a part that is merely used often is no reason to refuse', () => {
  const rows = Array(25_000).fill(nested(30, 1))
  expect(traverse(rows, value => value)).toBe(rows)
}, 20_000)

test('a shared part is cut by the depth of each of its places', () => {
  const shared = { inner: { n: 1 } }
  const rows = Array.from({ length: 15_000 }, () => ({ near: shared, far: { shared } }))
  expect(cutDepth(rows, 3).at(-1)).toEqual({ near: shared, far: { shared: { inner: {} } } })
})

describe('thousands of lenses', () => {
  const ids = Array.from({ length: 2000 }, (_, i) => i)
  const table = (prefix, valueOf = id => id) => Object.fromEntries(ids.map(id => [prefix + id, valueOf(id)]))

  test('censor', () => {
    expect(
      censor(
        table('k'),
        ids.map(id => path(`k${id}`)),
      ),
    ).toEqual(table('k', () => '***'))
  })

  test('remap renames, converts, and skips the targets that miss', () => {
    const data = frozen(table('k'))
    const each = mapping => ids.map(id => [path(`k${id}`), ...mapping(id)])
    expect(
      remap(
        data,
        each(id => [path('to', `n${id}`)]),
      ),
    ).toEqual({ to: table('n') })
    expect(
      remap(
        data,
        each(() => [undefined, String]),
      ),
    ).toEqual(table('k', String))
    expect(
      remap(
        data,
        each(id => [index(id)]),
        { prune: true },
      ),
    ).toEqual(ids)
    expect([
      ...remap(
        data,
        each(id => [entry(id)]),
        { prune: true },
      ).values(),
    ]).toEqual(ids)
    expect(
      remap(
        data,
        each(() => [matching(false)]),
      ),
    ).toBe(data)
  })

  test('remap never changes a value that a conversion has seen', () => {
    const twice = value => ({ first: value, second: value })
    const increment = n => n + 1
    const mappings = [
      [path('a', 'n'), undefined, increment],
      [path('a'), undefined, twice],
      [path('a', 'first', 'n'), undefined, increment],
      [path('a').to(star()), undefined, frozen],
      [path('a', 'first', 'n'), undefined, increment],
    ]
    expect(remap(frozen({ a: { n: 0 } }), mappings)).toEqual({ a: { first: { n: 3 }, second: { n: 1 } } })
  })
})
