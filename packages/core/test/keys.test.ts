import {
  entry,
  exists,
  forceOver,
  forceSet,
  get,
  getAll,
  index,
  indifferent,
  keyOr,
  locate,
  over,
  own,
  path,
  remove,
  set,
  star,
  view,
} from 'lensmith'
import { describe, expect, test } from 'vitest'
import { frozen, increment, thrown } from './support.js'

const trip = frozen({ legs: [{ to: 'Oslo' }, { to: 'Riga', seat: null }], paid: false, gap: undefined })

describe('reading a path', () => {
  test('follows keys, and counts a negative number from the end', () => {
    expect(get(trip, path('legs', 0, 'to'))).toBe('Oslo')
    expect(get(trip, path('legs', -1, 'to'))).toBe('Riga')
    expect(get(trip, path('legs', -3))).toBe(undefined)
    expect(get({ '-1': 'minus' }, path(-1))).toBe('minus')
  })

  test('takes undefined for absent, and null and false for values', () => {
    expect(view(trip, path('gap'))).toEqual({ ok: false })
    expect(view(trip, path('legs', 1, 'seat'))).toEqual({ ok: true, value: null })
    expect(get(trip, path('paid'), true)).toBe(false)
    expect(get(trip, path('gap'), 'none')).toBe('none')
    expect(getAll(undefined, path())).toEqual([undefined])
  })

  test('finds no keys in strings or functions, and no inherited function', () => {
    expect(exists('text', path('length'))).toBe(false)
    expect(exists({ f: increment }, path('f', 'name'))).toBe(false)
    expect(exists(trip, path('toString'))).toBe(false)
    expect(get({ toString: increment }, path('toString'))).toBe(increment)
    expect(get(Object.create({ kind: 'inherited' }), path('kind'))).toBe('inherited')
  })

  test.each([
    [-1, [increment], increment],
    ['__proto__', {}, undefined],
    ['__proto__', JSON.parse('{"__proto__":7}'), 7],
    ['valueOf', {}, undefined],
    [Symbol.iterator, [], undefined],
    [-0, ['first'], 'first'],
  ])('treats the run-time key %s as it does a literal', (key, inner, expected) => {
    expect(get({ inner }, path('inner', key))).toBe(expected)
  })

  test('locates array elements by non-negative numbers', () => {
    expect(locate(trip, path('legs', -2, 'to'))).toEqual([['legs', 0, 'to']])
    expect(locate(trip, path('legs', '1'))).toEqual([['legs', 1]])
    expect(locate({ 1: 'a' }, path('1'))).toEqual([['1']])
  })
})

describe('selectors', () => {
  test('mean their keys, with integers as numbers', () => {
    const n = 1
    expect(
      get(
        trip,
        path(s => s.legs?.[n]!.to),
      ),
    ).toBe('Riga')
    expect(
      forceSet(
        {},
        path(s => s.list['0']),
        'a',
      ),
    ).toEqual({ list: ['a'] })
  })

  test('work where the compiler expects a key', () => {
    const read = selectorOrKey => get(trip, path('legs').to(star(), path(selectorOrKey)))
    expect([read('to'), read(s => s.to)]).toEqual([
      ['Oslo', 'Riga'],
      ['Oslo', 'Riga'],
    ])
  })

  test.each([s => s.a(), s => [s.a], s => s.a + 1, s => s[s.key], s => s.a && s.b, () => 1])(
    'reject %s',
    selector => {
      expect(() => path(selector)).toThrow(/path: the selector must return one chain/)
    },
  )
})

describe('set and over', () => {
  test('copy the way to the change and share the rest', () => {
    const next = set(trip, path('legs', 1, 'seat'), '4A')
    expect(next.legs[1]).toEqual({ to: 'Riga', seat: '4A' })
    expect(next.legs[0]).toBe(trip.legs[0])
  })

  test('give the input back if nothing changes, by Object.is', () => {
    const numbers = frozen({ nan: NaN, zero: 0 })
    expect(set(numbers, path('nan'), NaN)).toBe(numbers)
    expect(set(numbers, path('zero'), -0).zero).toBe(-0)
    expect(set(trip, path('gap'), undefined)).toBe(trip)
    expect(over(trip, path('legs', 0), leg => leg)).toBe(trip)
  })

  test('set adds the last key only, and never grows an array', () => {
    expect(set({}, path('a'), undefined)).toStrictEqual({ a: undefined })
    expect(set(trip, path('hotel', 'name'), 'x')).toBe(trip)
    expect(set(trip, path('legs', 2), 'x')).toBe(trip)
    expect(set(trip, path('legs', 'extra'), 'x')).toBe(trip)
    expect(set([undefined], path(0), 'x')).toEqual(['x'])
    expect(over(trip, path('hotel'), increment)).toBe(trip)
  })
})

describe('forcing', () => {
  test('creates the container that the key calls for', () => {
    expect(forceSet(null, path('a', 0, '12', -1), 1)).toEqual({ a: [{ 12: [1] }] })
    expect(forceSet(undefined, own(5).to(index(1), entry(5)), 1)).toStrictEqual({
      5: [undefined, new Map([[5, 1]])],
    })
    expect(forceOver({ a: null }, path('a', 'n'), increment, 10)).toEqual({ a: { n: 11 } })
  })

  test('creates own keys, whatever a new object inherits', () => {
    expect(JSON.stringify(forceSet({}, path('a', 'constructor', 'prototype', 'b'), 1))).toBe(
      '{"a":{"constructor":{"prototype":{"b":1}}}}',
    )
  })

  test('stores undefined under a new key, and changes nothing if it is there already', () => {
    expect(forceSet({}, path('a', 'b'), undefined)).toStrictEqual({ a: { b: undefined } })
    expect(forceSet(trip, path('gap'), undefined)).toBe(trip)
  })

  test('creates in each child, unless the rest misses', () => {
    const rows = frozen([{}, { a: { c: 2 } }])
    expect(forceSet(rows, star().to(path('a', 'b')), 1)).toEqual([{ a: { b: 1 } }, { a: { c: 2, b: 1 } }])
    expect(forceSet(rows, star().to(path('a', 'b'), star()), 1)).toBe(rows)
  })

  test('pads an array at either end', () => {
    expect(forceSet(['a'], path(2), 'c')).toStrictEqual(['a', undefined, 'c'])
    expect(forceSet(['c'], path(-3), 'a')).toStrictEqual(['a', undefined, 'c'])
  })

  test('will not guess between an id and a position', () => {
    expect(thrown(() => forceSet({}, path('users', 7, 'name'), 'x'))).toMatchObject({
      code: 'ambiguous',
      at: ['users', 7],
    })
    expect(forceSet({ users: {} }, path('users', 7), 'x')).toEqual({ users: { 7: 'x' } })
  })

  test('never overwrites a value in the way, whatever follows', () => {
    expect(thrown(() => forceSet({ a: 0 }, path('a', 'b').to(star()), 1))).toMatchObject({
      code: 'blocked',
      at: ['a', 'b'],
    })
    expect(thrown(() => forceSet([{}, 'x'], star().to(path('b')), 1))).toMatchObject({
      code: 'blocked',
      at: [1, 'b'],
    })
    expect(thrown(() => forceSet([], path('name'), 1)).code).toBe('blocked')
    expect(thrown(() => forceSet([], own('0'), 1)).code).toBe('blocked')
    expect(thrown(() => forceSet({}, entry('k'), 1)).code).toBe('blocked')
  })
})

describe('remove', () => {
  test('closes the gap in an array and leaves parents in place', () => {
    expect(remove(trip, path('legs', -2)).legs).toEqual([trip.legs[1]])
    expect(remove({ a: { b: 1 } }, path('a', 'b'))).toStrictEqual({ a: {} })
  })

  test('deletes a key or slot that holds undefined', () => {
    expect(Object.keys(remove(trip, path('gap')))).toEqual(['legs', 'paid'])
    expect(remove([undefined, 1], path(0))).toEqual([1])
    expect(remove(new Map([['k', undefined]]), entry('k')).size).toBe(0)
  })

  test('leaves the root, an absent key and an inherited one', () => {
    const heir = Object.create({ kind: 1 })
    expect(remove(trip, path())).toBe(trip)
    expect(remove(trip, path('hotel'))).toBe(trip)
    expect(remove(heir, path('kind'))).toBe(heir)
  })
})

describe('the stricter key steps', () => {
  test('own and index each see one kind of container', () => {
    expect([
      exists(['a'], own(0)),
      exists({ 0: 'a' }, own(0)),
      exists(Object.create({ a: 1 }), own('a')),
    ]).toEqual([false, true, false])
    expect([exists(['a'], index(-1)), exists({ 0: 'a' }, index(0))]).toEqual([true, false])
  })

  test('entry takes any key, and copies the Map', () => {
    const key = {}
    const map = frozen(
      new Map([
        [key, 1],
        [NaN, 2],
      ]),
    )
    expect([...over(map, entry(key), increment)]).toEqual([
      [key, 2],
      [NaN, 2],
    ])
    expect([...remove(map, entry(NaN))]).toEqual([[key, 1]])
  })

  test('keyOr stores its fallback only when the verb means to', () => {
    const none = frozen({ tags: ['a'] })
    const empty = frozen({})
    expect(get(null, keyOr('n', 0))).toBe(undefined)
    expect(over(empty, keyOr('n', 0), n => n)).toBe(empty)
    expect(set(empty, keyOr('n', 0), 0)).toEqual({ n: 0 })
    expect(remove(empty, keyOr('post', none).to(path('title')))).toBe(empty)
    expect(remove(empty, keyOr('post', none).to(path('tags')))).toEqual({ post: {} })
    expect(forceOver(empty, path('a').to(keyOr('n', 5)), increment, 0)).toEqual({ a: { n: 6 } })
  })

  test('indifferent keeps the spelling of the data', () => {
    expect(over({ 'Page Size': [1] }, indifferent('page_size', '0'), increment)).toEqual({ 'Page Size': [2] })
    expect(set({}, indifferent('pageSize'), 1)).toEqual({ pageSize: 1 })
    expect(get({ a_b: 1, aB: 2 }, indifferent('aB'))).toBe(2)
    expect(exists([1], indifferent('length'))).toBe(false)
    expect(thrown(() => get({ a_b: 1, AB: 2 }, indifferent('aB')))).toMatchObject({
      code: 'ambiguous',
      at: ['aB'],
    })
  })
})
