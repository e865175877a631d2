import fc from 'fast-check'
import { diff, patch } from 'lensmith/deep'
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { check, frozen, json } from './support.js'

const BY_ID = { identify: row => row.id }
const row = (id, n = 0) => ({ id, n })
const outline = (a, b, options = BY_ID) =>
  diff(frozen(a), frozen(b), options).map(({ op, path }) => `${op} ${path.join('.')}`)

test('an item is followed by its identity, however much of it changed', () => {
  expect(diff([row(1), row(2)], [row(2, 5)], BY_ID)).toEqual([
    { op: 'remove', path: [0], before: row(1) },
    { op: 'replace', path: [0, 'n'], before: 0, after: 5 },
  ])
  expect(
    outline({ a: [{ id: 1, b: [row(1), row(2)] }] }, { a: [row(0), { id: 1, b: [row(2, 5)] }] }),
  ).toEqual(['add a.0', 'remove a.1.b.0', 'replace a.1.b.0.n'])
})

test('items with different identities are not compared, nor is one that has none', () => {
  for (const other of [2, '1', null, undefined])
    expect(outline([row(1)], [row(other)])).toEqual(['remove 0', 'add 0'])
})

test('a moved item is a removal and an addition', () => {
  expect(outline([row(1), row(2), row(3)], [row(2), row(3), row(1, 5)])).toEqual(['remove 0', 'add 2'])
})

test('items without an identity line up as usual, and null and undefined are never asked for one', () => {
  const [before, after] = [
    ['a', null, { n: 1 }, undefined, 'b'],
    ['c', null, { n: 2 }, 'b', 'd'],
  ]
  expect(diff(before, after, BY_ID)).toEqual(diff(before, after))
  expect(outline([row(1), { n: 1 }, row(2)], [{ n: 2 }, row(2, 5)])).toEqual([
    'remove 0',
    'replace 0.n',
    'replace 1.n',
  ])
})

test('an identity may be composite, or falsy, or repeat', () => {
  const identify = ({ id }) => ['row', id]
  expect(outline([row(1), row(2)], [row(2, 5)], { identify })).toEqual(['remove 0', 'replace 0.n'])
  for (const id of [0, '', false, null, NaN])
    expect(outline([row(1), row(id)], [row(id, 5)])).toEqual(['remove 0', 'replace 0.n'])
  expect(outline([row(1, 1), row(1, 2)], [row(1, 2)])).toEqual(['remove 0'])
})

test('a long list is paired with one call for each item, and no two identities are confused', () => {
  const rows = (from, n) => Array.from({ length: 30_000 }, (_item, i) => row(`id-${from + i}`, n))
  let calls = 0
  const changes = diff(rows(0, 0), rows(10_000, 1), { identify: ({ id }) => (calls++, id) })
  const count = op => changes.filter(change => change.op === op).length
  expect([calls, ...['remove', 'replace', 'add'].map(count)]).toEqual([60_000, 10_000, 20_000, 10_000])
})

test('the changes lead from one list to the other, and never edit an identity', () => {
  const item = fc.oneof(json.value, fc.record({ id: fc.nat(5), rest: json.value }))
  const list = fc.array(item, { maxLength: 8 })
  check(list, list, (a, b) => {
    const changes = diff(a, b, BY_ID)
    return isDeepStrictEqual(patch(a, changes), b) && changes.every(({ path }) => !path.includes('id'))
  })
})

test('wrong options are a TypeError', () => {
  expect(() => diff([], [], { identify: 'id' })).toThrow(
    new TypeError('diff: options.identify must be a function, but is a string'),
  )
  expect(() => diff([], [], BY_ID.identify)).toThrow(TypeError)
})
