// Lenses that are large themselves, interpreted and through compile().
import {
  alongside,
  concat,
  convertAsync,
  descendants,
  each,
  get,
  or,
  over,
  path,
  recursive,
  required,
  star,
} from 'lensmith'
import { compile } from 'lensmith/jit'

const nest = (depth, leaf) => Array.from({ length: depth }).reduce(next => ({ next }), leaf)
const keysUpTo = count => Array.from({ length: count }, (_item, i) => `k${i}`)

function nestedRequired(depth, prepare) {
  const lens = prepare(
    Array.from({ length: depth }).reduce(inner => required(path('next').to(inner)), concat()),
  )
  const data = nest(depth, 1)
  return () => [get(data, lens), over(data, lens, n => n + 1)]
}

function recursiveRequired(depth, prepare) {
  const lens = prepare(recursive(self => required(or(path('leaf'), path('next').to(self)))))
  const data = nest(depth, { leaf: 1 })
  return () => get(data, lens)
}

function wide(combine, count) {
  const lens = combine(...keysUpTo(count).map(key => path('row', key)))
  const data = { row: Object.fromEntries(keysUpTo(count).map(key => [key, 0])) }
  return () => over(data, lens, n => n + 1)
}

function awaiting(lens, count, options) {
  const data = { rows: Array.from({ length: count }, (_item, id) => ({ image: { id } })) }
  return () => convertAsync(data, lens, async id => -id, options)
}

const imageIds = path('rows').to(star(), path('image', 'id'))

export default [
  ...[
    ['', lens => lens],
    [', compiled', compile],
  ].flatMap(([suffix, prepare]) => [
    { name: `required, nested${suffix}`, size: 20, prepare: n => nestedRequired(n, prepare) },
    { name: `required in recursive${suffix}`, size: 26, prepare: n => recursiveRequired(n, prepare) },
  ]),
  { name: 'over through alongside', size: 3000, prepare: n => wide(alongside, n) },
  { name: 'over through each', size: 3000, prepare: n => wide(each, n) },
  { name: 'convertAsync', size: 10_000, isAsync: true, prepare: n => awaiting(imageIds, n) },
  {
    name: 'convertAsync, eight at a time',
    size: 10_000,
    isAsync: true,
    prepare: n => awaiting(imageIds, n, { concurrency: 8 }),
  },
  {
    name: 'convertAsync, a search',
    size: 10_000,
    isAsync: true,
    prepare: n => awaiting(descendants().to(path('id')), n),
  },
]
