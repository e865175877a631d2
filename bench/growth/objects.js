// Many lenses in one call, and subtrees that lie on many paths.
import assert from 'node:assert/strict'
import { descendants, index, path } from 'lensmith'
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

const list = (length, item) => Array.from({ length }, (_, i) => item(i))
const table = size => Object.fromEntries(list(size, i => [`k${i}`, i]))

/** Each is a helper, its data for a size, and one item of its second argument. */
const MANY = {
  'censor, path lenses': [censor, table, i => path(`k${i}`)],
  'remap, renaming keys': [remap, table, i => [path(`k${i}`), path(`new${i}`)]],
  'remap, converting in place': [remap, table, i => [path(`k${i}`), undefined, String]],
  'remap, keys to a new array': [remap, table, i => [path(`k${i}`), path('list').to(index(i))]],
  'remap, a key of each row': [
    remap,
    size => list(size, id => ({ id })),
    i => [path(i, 'id'), path(i, 'key')],
  ],
}

/** `o = { l: o, r: o }`, `levels` times over. */
const doubled = (levels, pin = 1) => list(levels, () => 0).reduce(o => ({ l: o, r: o }), { pin, fax: null })

const refused = run => data => assert.throws(() => run(data), { code: 'limit' })

const SHARED = {
  censor: data => censor(data, ['pin']),
  compact: data => compact(data),
  cutDepth: data => cutDepth(data, 500),
  defaults: (data, other) => defaults(data, other),
  mapKeys: data => mapKeys(data, key => key.toUpperCase()),
  merge: (data, other) => merge(data, other),
  toPlain: data => toPlain(data),
  'keep (limit)': refused(data => keep(data, descendants().to(path('absent')))),
  'keyPaths (limit)': refused(keyPaths),
  'traverse (limit)': refused(data => traverse(data, value => value)),
}

export default [
  ...Object.entries(MANY).map(([name, [helper, dataOf, argumentOf]]) => ({
    name,
    size: 3000,
    prepare(size) {
      const [data, argument] = [dataOf(size), list(size, argumentOf)]
      return () => helper(data, argument)
    },
  })),
  ...Object.entries(SHARED).map(([name, run]) => ({
    name: `${name}, levels of shared subtrees`,
    size: 26,
    prepare(levels) {
      const [data, other] = [doubled(levels), doubled(levels, 2)]
      return () => run(data, other)
    },
  })),
]
