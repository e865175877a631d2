import { custom, entry, index, iso, matching, path, pick, pointer, required, some, star } from 'lensmith'
import { move, remap } from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { failure, frozen, Point } from './support.js'

describe('move', () => {
  test('null is a value, and undefined is absent, at either end', () => {
    const data = frozen({ nil: null, gone: undefined, n: 1 })
    expect(move(data, path('nil'), path('gone'))).toStrictEqual({ gone: null, n: 1 })
    expect(move(data, path('gone'), path('n'))).toBe(data)
    expect(failure(() => move(data, path('n'), path('nil')))).toEqual({ code: 'conflict', at: ['nil'] })
  })

  test('to the same place changes nothing', () => {
    const data = { list: [1, 2], 7: 'x' }
    expect(move(data, path('list', 1), path('list', -1))).toBe(data)
    expect(move(data, path(7), path('7'))).toBe(data)
  })

  test('wraps a value below itself, but does not overwrite its parent', () => {
    expect(move({ a: 1 }, path('a'), path('a', 'value'))).toEqual({ a: { value: 1 } })
    expect(move({ a: { b: 1 } }, path('a'), path('a', 'b'))).toEqual({ a: { b: { b: 1 } } })
    expect(move([1], path(), path('items'))).toEqual({ items: [1] })
    expect(failure(() => move({ a: { b: 1 } }, path('a', 'b'), path('a')))).toEqual({
      code: 'conflict',
      at: ['a'],
    })
  })

  test("indices mean the input's, and the gap closes afterwards", () => {
    expect(move(frozen(['a', 'b']), path(0), pointer('/-'))).toEqual(['b', 'a'])
    expect(move(frozen(['a', { id: 1 }]), path(0), path(1, 'child'))).toEqual([{ id: 1, child: 'a' }])
  })

  test('leaves the source alone if the target misses', () => {
    const data = { n: 1, rows: [{ id: 1 }] }
    const slotOf = id => path('rows').to(some(), matching({ id }), path('n'))
    expect(move(data, path('n'), slotOf(2))).toBe(data)
    expect(move(data, path('n'), slotOf(1))).toEqual({ rows: [{ id: 1, n: 1 }] })
  })

  test('a guard in the target still sees the source', () => {
    const second = some().to(matching({ id: 2 }))
    expect(move([{ id: 1 }, { id: 2 }], second.to(path('id')), second.to(path('key')))).toStrictEqual([
      { id: 1 },
      { key: 2 },
    ])
  })

  test('a search that ends inside the source is a conflict', () => {
    const child = some().to(matching({ id: 1 }), path('child'))
    expect(failure(() => move([{ id: 1 }, { id: 2 }], path(0), child))).toEqual({
      code: 'conflict',
      at: [0, 'child'],
    })
  })

  test('fails as forcing and required do', () => {
    expect(failure(() => move({ a: 1, b: 2 }, path('a'), path('b', 'c'))).code).toBe('blocked')
    expect(failure(() => move({ a: 1 }, path('a'), path('b', 5))).code).toBe('ambiguous')
    expect(failure(() => move({}, required(path('a')), path('b'))).code).toBe('missing')
  })

  test('works through Maps, instances and conversions', () => {
    expect(move(new Map([['a', 1]]), entry('a'), entry(2))).toEqual(new Map([[2, 1]]))
    expect(move(new Point(1, undefined), path('x'), path('y'))).toEqual(new Point(undefined, 1))
    const parsed = path('text').to(iso(JSON.parse, JSON.stringify))
    expect(move({ text: '{"a":1,"b":2}' }, parsed.to(path('a')), path('a'))).toEqual({
      text: '{"b":2}',
      a: 1,
    })
    const initial = custom({
      name: 'initial',
      get: s => s[0],
      set: (s, c) => c + s.slice(1),
      remove: s => s.slice(1),
    })
    expect(move({ code: 'A12' }, path('code').to(initial), path('row'))).toEqual({ code: '12', row: 'A' })
  })

  test('__proto__ is a key', () => {
    expect(JSON.stringify(move({ a: 1 }, path('a'), path('__proto__', 'x')))).toBe('{"__proto__":{"x":1}}')
  })
})

describe('remap', () => {
  const [a, b, c] = [path('a'), path('b'), path('c')]

  test('rotates and chains, since every move reads the input', () => {
    expect(
      remap(frozen({ a: 1, b: 2, c: 3 }), [
        [a, b],
        [b, c],
        [c, a],
      ]),
    ).toEqual({ a: 3, b: 1, c: 2 })
    expect(
      remap({ a: 1, b: 2 }, [
        [a, b],
        [b, c],
      ]),
    ).toStrictEqual({ b: 1, c: 2 })
    expect(
      remap(
        ['x', 'y', 'z'],
        [
          [path(0), path(2)],
          [path(2), path(0)],
        ],
      ),
    ).toEqual(['z', 'y', 'x'])
    expect(
      remap({ l: [1, 2, 3] }, [
        [path('l', 0), a],
        [path('l', 1), b],
      ]),
    ).toEqual({ l: [3], a: 1, b: 2 })
  })

  test('gives the input back if nothing changes', () => {
    const data = { a: 1, b: 1 }
    for (const mappings of [
      [],
      [[a]],
      [[c, a]],
      [
        [a, b],
        [b, a],
      ],
    ])
      expect(remap(data, mappings)).toBe(data)
    expect(remap(data, [[a], [b]], { prune: true })).toBe(data)
  })

  test('a source may go to several targets, or stay as well', () => {
    expect(
      remap({ a: 1 }, [
        [a, b],
        [a, c, String],
      ]),
    ).toStrictEqual({ b: 1, c: '1' })
    expect(
      remap({ a: 1 }, [
        [a, undefined, n => -n],
        [a, b],
      ]),
    ).toEqual({ a: -1, b: 1 })
    expect(
      remap({ a: { n: 1 } }, [
        [a, b],
        [path('a', 'n'), c],
      ]),
    ).toStrictEqual({ b: { n: 1 }, c: 1 })
  })

  test('converts once, with the value alone, and not where the source is missing', () => {
    const calls = []
    const convert = (...call) => void calls.push(call)
    const nowhere = matching(false)
    const result = remap({ a: 1, n: 2 }, [
      [a, b, convert],
      [c, a, convert],
      [path('n'), nowhere],
    ])
    expect(result).toStrictEqual({ n: 2, b: undefined })
    expect(calls).toEqual([[1]])
  })

  test('converts many foci in place', () => {
    expect(remap({ a: ['1', '2'] }, [[a.to(star()), undefined, Number]])).toEqual({ a: [1, 2] })
  })

  test.each([false, true])('no move overwrites another, or a value that stays (prune: %s)', prune => {
    const run = mappings => failure(() => remap({ a: 1, b: {}, c: 3 }, mappings, { prune }))
    expect(
      run([
        [a, path('x')],
        [b, path('x')],
      ]),
    ).toEqual({ code: 'conflict', at: ['x'] })
    expect(run([[b], [a, b]])).toEqual({ code: 'conflict', at: ['b'] })
    expect(
      run([
        [c, path('b', 'c')],
        [a, b],
        [b, a],
      ]),
    ).toEqual({ code: 'conflict', at: ['b'] })
  })

  test('a move may add to a value that has arrived, but not overwrite a part of it', () => {
    const data = { a: { n: 1 }, b: { n: 2 }, c: 3 }
    const swap = [
      [a, b],
      [b, a],
    ]
    expect(remap(data, [...swap, [c, path('a', 'c')]])).toEqual({ a: { n: 2, c: 3 }, b: { n: 1 } })
    expect(failure(() => remap(data, [...swap, [path('a', 'n'), c], [c, path('a', 'n')]])).code).toBe(
      'conflict',
    )
  })

  test('prune keeps what stays and what moves, and nothing else', () => {
    const data = frozen({ a: 1, b: 2, rows: [{ id: 1, x: 0 }], c: 3 })
    const mappings = [
      [path('rows').to(star(), path('id')), undefined, String],
      [a, b],
    ]
    expect(remap(data, mappings, { prune: true })).toStrictEqual({ rows: [{ id: '1' }], b: 1 })
    expect(remap(data, [[path('absent')]], { prune: true })).toStrictEqual({})
    expect(remap(data, [[pick({ a }), b]], { prune: true })).toEqual({ b: { a: 1 } })
  })

  test('with prune, the targets decide between object and array', () => {
    expect(remap(['x'], [[path(0), a]], { prune: true })).toStrictEqual({ a: 'x' })
    expect(remap({ a: 'x' }, [[a, index(0)]], { prune: true })).toStrictEqual(['x'])
  })
})
