// Wide objects and tables are copied in other ways once a site has met them for a while. That must never show.
import { forceSet, over, path, remove, set, star, update } from 'lensmith'
import { survey } from 'lensmith/internal'
import { expect, test } from 'vitest'
import { widened } from './arbitraries.js'
import { frozen, increment } from './support.js'

const entriesOf = object => [
  Object.getPrototypeOf(object),
  ...Reflect.ownKeys(object).map(key => [key, object[key]]),
]

const WRITES = {
  set: [data => set(data, path('row', 'n'), 2), row => ({ ...row, n: 2 })],
  'a run-time key': [(data, key) => over(data, path('row', key), increment), row => ({ ...row, n: 2 })],
  'a new key': [data => forceSet(data, path('row', 'more'), 2), row => ({ ...row, more: 2 })],
  'below the wide object': [data => remove(data, path('row', 'inner', 'x')), row => ({ ...row, inner: {} })],
  'a traversal': [data => over(data, star().to(path('n')), increment), row => ({ ...row, n: 2 })],
  'its children': [
    data => set(data, path('row').to(star(), path('x')), 2),
    row => ({ ...row, inner: { x: 2 } }),
  ],
  update: [
    data => update(data, set(path('row', 'n'), 2), set(path('row', 'k0'), 3)),
    row => ({ ...row, n: 2, k0: 3 }),
  ],
}

test.each(Object.entries(WRITES))(
  '%s keeps the keys, their order and the prototype',
  (_name, [write, byHand]) => {
    const rowsOf = widths => widths.map(width => frozen(widened({ n: 1, inner: { x: 1 } }, width)))
    for (const [rows, rounds] of [
      [rowsOf([5, 30, 31, 67]), 400],
      [rowsOf([1030]), 10],
    ]) {
      for (const row of rows) expect(entriesOf(write({ row }, 'n').row)).toEqual(entriesOf(byHand(row)))
      for (let round = 0; round < rounds; round++) for (const row of rows) write({ row }, 'n')
      for (const row of rows) expect(entriesOf(write({ row }, 'n').row)).toEqual(entriesOf(byHand(row)))
    }
  },
)

test('a site keeps its own spread except for tables and for wide objects that differ', () => {
  const handsOver = (...objects) =>
    objects.reduce((last, object) => survey(source => ({ ...source }), last, [object]), NaN) % 2 === 1
  const numbered = Object.fromEntries(Array.from({ length: 2000 }, (_item, i) => [i, i]))
  expect(handsOver(widened({}, 5), widened({}, 6))).toBe(false)
  expect(handsOver(widened({}, 40), widened({}, 40))).toBe(false)
  expect(handsOver(numbered)).toBe(false)
  expect(handsOver(widened({}, 40), widened({}, 41), widened({}, 41))).toBe(true)
  expect(handsOver(widened({}, 2000))).toBe(true)
  expect(handsOver(widened({}, 2000), {})).toBe(false)
})
