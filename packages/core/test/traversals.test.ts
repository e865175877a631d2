import {
  _,
  all,
  descendants,
  exists,
  filtering,
  first,
  forceSet,
  get,
  getAndUpdate,
  locate,
  matching,
  or,
  over,
  path,
  pop,
  recursive,
  REMOVE,
  remove,
  required,
  set,
  slice,
  some,
  star,
  view,
} from 'lensmith'
import { describe, expect, test, vi } from 'vitest'
import { frozen, increment, thrown } from './support.js'

const rows = frozen([{ n: 1 }, { m: 2 }, { n: 3 }])

describe('guards', () => {
  test.each([
    [NaN, NaN, true],
    [0, -0, true],
    [1, '1', false],
    [[1, _], [1, undefined], true],
    [[1], [1, 2], false],
    [{ a: { b: 1 } }, { a: { b: 1, c: 2 } }, true],
    [{ a: undefined }, {}, true],
    [{ a: undefined }, { a: null }, false],
    [{ a: _ }, {}, false],
    [{ a: () => true }, {}, false],
    [{ length: 2 }, [1, 2], true],
    [{}, 'text', false],
    [new Date(0), new Date(0), false],
  ])('the pattern %o on %o gives %s', (pattern, value, expected) => {
    expect(exists(value, matching(pattern))).toBe(expected)
    expect(exists([value], matching([pattern]))).toBe(expected)
  })

  test('a lens keeps the pattern that it was built with', () => {
    const pattern = { n: 1 }
    const ones = star().to(matching(pattern))
    pattern.n = 3
    expect(get(rows, ones)).toEqual([{ n: 1 }])
  })

  test('only matching(_) lets an absent value be written', () => {
    const predicate = vi.fn(() => true)
    expect(set({}, path('a').to(matching(_)), 1)).toEqual({ a: 1 })
    expect(forceSet({}, path('a').to(filtering(predicate)), 1)).toEqual({})
    expect(predicate).not.toHaveBeenCalled()
  })
})

describe('children', () => {
  test('are elements, values and members; other built-ins have none', () => {
    expect(
      get(
        [Array(1), new Map([['k', 1]]), new Set([2]), { a: 3 }, new Date(0), 'ab', new Uint8Array(2)],
        star().to(star()),
      ),
    ).toEqual([undefined, 1, 2, 3])
    expect(locate({ m: new Map([[7, 1]]), s: new Set(['x']) }, star().to(star()))).toEqual([
      ['m', 7],
      ['s', 0],
    ])
  })

  test('star hits if any child does, and all if every one does', () => {
    expect(view(rows, star().to(path('n')))).toEqual({ ok: true, value: [1, 3] })
    expect(get([], star(), 'none')).toBe('none')
    expect(get({}, all(), 'none')).toEqual([])
    expect(get(1, all(), 'none')).toBe('none')
    expect(get([[{ n: 1 }, {}], [{ n: 2 }]], star().to(all(), path('n')))).toEqual([2])
    expect(getAndUpdate(rows, all().to(path('n')), n => [n, 0])).toEqual([[], rows])
  })

  test('some writes where it can already read, and else in the first child it can', () => {
    expect(set(rows, some().to(path('m')), 0)).toEqual([{ n: 1 }, { m: 0 }, { n: 3 }])
    expect(set([1, {}, {}], some().to(path('m')), 0)).toEqual([1, { m: 0 }, {}])
    expect(pop(rows, some().to(matching({ n: _ })))).toEqual([rows[0], rows.slice(1)])
  })

  test('first looks at one child only', () => {
    expect(over({ b: 1, a: 1 }, first(), increment)).toEqual({ b: 2, a: 1 })
    expect(exists(rows, first().to(path('m')))).toBe(false)
  })

  test.each([
    [1, undefined, undefined, 'bcd'],
    [-3, -1, 1, 'bc'],
    [undefined, undefined, -1, 'dcba'],
    [9, 0, -2, 'db'],
    [0, 4, 0, ''],
    [3, 1, 1, ''],
  ])('slice(%s, %s, %s) selects "%s"', (start, end, step, expected) => {
    expect(get([...'abcd'], slice(start, end, step)).join('')).toBe(expected)
  })

  test('an update runs once per focus, in order, with the focus alone', () => {
    const update = vi.fn(increment)
    expect(over([1, 2, 3], slice(undefined, undefined, -2), update)).toEqual([2, 2, 4])
    expect(update.mock.calls).toEqual([[3], [1]])
  })

  test('getAndUpdate can remove, while set stores REMOVE like any value', () => {
    expect(getAndUpdate({ a: 1, b: 2 }, star(), n => (n > 1 ? REMOVE : ['kept', 0]))).toStrictEqual([
      ['kept', 2],
      { a: 0 },
    ])
    expect(set([1], star(), REMOVE)).toEqual([REMOVE])
  })
})

describe('descendants', () => {
  test('reads parents first and writes children first', () => {
    expect(locate({ a: [1], b: 2 }, descendants())).toEqual([[], ['a'], ['a', 0], ['b']])
    const sum = list => list.reduce((a, b) => a + b)
    expect(over([1, [2, [3, 4]]], descendants().to(filtering(Array.isArray)), sum)).toBe(10)
  })

  test('plants no key until a guard has passed', () => {
    const page = frozen({ a: { tag: 'p' }, b: {} })
    expect(forceSet(page, descendants().to(matching(_), path('id')), 1)).toBe(page)
    expect(forceSet(page, descendants().to(matching({ tag: 'p' }), path('style', 'top')), 1)).toEqual({
      a: { tag: 'p', style: { top: 1 } },
      b: {},
    })
  })

  test('goes on past the first hit when a later focus may be required', () => {
    const cards = frozen({ a: { card: { pin: 1 } }, b: { card: {} } })
    const pins = descendants().to(path('card'), required(path('pin')))
    expect(thrown(() => exists(cards, pins))).toMatchObject({ code: 'missing', at: ['b', 'card', 'pin'] })
  })

  test('keeps the root even if it matches', () => {
    expect(
      remove({ old: true, kid: { old: true } }, descendants().to(matching({ old: true }))),
    ).toStrictEqual({ old: true })
  })
})

describe('recursive', () => {
  const tree = frozen({ id: 1, kids: [{ id: 2, kids: [{ id: 3, kids: [] }] }] })

  test('finds and edits one node of a tree', () => {
    const node = id => recursive(self => or(matching({ id }), path('kids').to(some(), self)))
    expect(locate(tree, node(3))).toEqual([['kids', 0, 'kids', 0]])
    expect(set(tree, node(2).to(path('kids')), [])).toEqual({ id: 1, kids: [{ id: 2, kids: [] }] })
  })

  test('allows steps after self', () => {
    const mirrored = recursive(self => or(path('in').to(self, path('out')), path('core')))
    const data = { in: { in: { core: { out: { out: 1 } } } } }
    expect(over(data, mirrored, increment)).toEqual({ in: { in: { core: { out: { out: 2 } } } } })
  })
})
