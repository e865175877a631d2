import {
  descendants,
  each,
  exists,
  forceOver,
  forceSet,
  get,
  getAll,
  getAndUpdate,
  locate,
  matching,
  over,
  path,
  pick,
  pop,
  REMOVE,
  remove,
  required,
  set,
  some,
  star,
  update,
  whereKey,
} from 'lensmith'
import { describe, expect, test } from 'vitest'
import { frozen, increment, thrown } from './support.js'

const shop = frozen({
  bins: { a: { n: 1, tags: ['x', 'y'] }, b: { n: 2, tags: [] } },
  log: { edits: 0 },
  owner: { name: 'Ida' },
})
const at = { edits: path('log', 'edits'), bin: id => path('bins', id) }

describe('a data-last verb', () => {
  test('gives a function of the data, which ignores further arguments', () => {
    expect([shop, {}].map(get(at.edits))).toEqual([0, undefined])
    expect([shop, {}].map(getAll(at.edits))).toEqual([[0], []])
    expect([shop, {}].filter(exists(at.edits))).toEqual([shop])
    expect([{ n: 1 }, {}].map(set(path('n'), 5))).toEqual([{ n: 5 }, { n: 5 }])
    expect([{ n: 1 }, {}].map(over(path('n'), increment))).toEqual([{ n: 2 }, {}])
    expect([null].map(forceSet(path('a', 'n'), 5))).toEqual([{ a: { n: 5 } }])
    expect([{ n: 1 }, {}].map(forceOver(path('n'), increment, 7))).toEqual([{ n: 2 }, { n: 8 }])
    expect([[1, 2], []].map(remove(path(0)))).toEqual([[2], []])
  })

  test('checks its arguments at once, and keeps them', () => {
    const bad = value => [thrown(() => over(at.edits, value)), thrown(() => set(at.bin(value), 1))]
    expect(bad(1.5).map(error => error.message)).toEqual([
      'over: the update must be a function, but is a number',
      'path: key 2 must be a string, a safe integer or a symbol, but is a number',
    ])
    const pattern = { n: 1 }
    const count = get(path('bins').to(star(), matching(pattern), path('n')))
    pattern.n = 2
    expect(count(shop)).toEqual([1])
  })

  test('needs a lens first, and exactly its arguments', () => {
    expect(set({ a: 1 }, path('a'))).toStrictEqual({ a: undefined })
    expect(String(set(path('a'), path('b'))({}).a)).toBe('path("b")')
    expect(get(path('a'), path('none'), 'fallback')).toBe('fallback')
  })
})

describe('update', () => {
  test('applies each change to the result of the one before', () => {
    expect(
      update(
        shop,
        over(at.edits, increment),
        over(at.edits, n => n * 10),
      ).log,
    ).toEqual({ edits: 10 })
    expect(update({}, set(path('a', 'b'), 1), forceSet(path('a', 'c'), 2), set(path('a', 'd'), 3))).toEqual({
      a: { c: 2, d: 3 },
    })
    expect(
      update([1, 2, 3], remove(path(0)), set(path(0), 9), list => [...list, 4], remove(path(-2))),
    ).toEqual([9, 4])
  })

  test('shares what it leaves alone, and gives the input if nothing changes', () => {
    expect(update(shop, over(at.edits, increment), set(at.bin('a').to(path('n')), 0)).bins.b).toBe(
      shop.bins.b,
    )
    expect(update(shop, set(at.edits, 0), remove(path('none')), false, null, undefined)).toBe(shop)
    expect(update(shop)).toBe(shop)
  })

  test('is right when run-time keys turn out equal', () => {
    const carry = (from, to) =>
      update(
        shop,
        remove(at.bin(from).to(path('tags'), some(), matching('x'))),
        over(at.bin(to).to(path('tags')), tags => [...tags, 'x']),
      ).bins
    expect([carry('a', 'b').b.tags, carry('a', 'a').a.tags]).toEqual([['x'], ['y', 'x']])
  })

  test('never changes what a callback has seen or a change has stored', () => {
    const stored = { edits: 5 }
    let seen
    update(
      shop,
      set(at.edits, 1),
      over(path('log'), log => (seen = log)),
      set(at.edits, 2),
      set(path('log'), stored),
      set(at.edits, 3),
    )
    expect([seen, stored]).toEqual([{ edits: 1 }, { edits: 5 }])
  })

  test.each([
    [1, 'a number'],
    ['text', 'a string'],
    [true, 'a boolean'],
    [path('a'), 'not the lens alone'],
  ])('refuses the change %s before any has run', (change, words) => {
    const calls = []
    const error = thrown(() =>
      update(
        shop,
        over(at.edits, n => calls.push(n)),
        change,
      ),
    )
    expect([error.name, calls]).toEqual(['TypeError', []])
    expect(error.message).toMatch(new RegExp(`^update: change 2 must be .*${words}`))
  })

  test('skips a count of zero that guards a change', () => {
    const clear = list => update(shop, list.length && set(at.edits, 1))
    expect([clear([]) === shop, clear([0]).log.edits]).toEqual([true, 1])
  })

  test('throws what the change would throw alone', () => {
    const error = thrown(() => update(shop, set(at.edits, 1), set(path('log').to(required(path('none'))), 1)))
    expect(error).toMatchObject({ code: 'missing', at: ['log', 'none'] })
  })
})

describe('each', () => {
  const secrets = each(path('password'), path('token'))

  test('reads the branches that hit, and misses if none does', () => {
    expect([get({ token: 1 }, secrets), locate({ token: 1 }, secrets), exists({}, secrets)]).toEqual([
      [1],
      [['token']],
      false,
    ])
  })

  test('writes the branches that the verb hits', () => {
    expect(pop({ name: 'Ida', password: 'p' }, secrets)).toEqual([['p'], { name: 'Ida' }])
    expect(set({ a: {} }, each(path('a', 'n'), path('b', 'n')), 1)).toEqual({ a: { n: 1 } })
    expect(forceOver({}, path('a').to(each(path('x'), path('y'))), increment, 0)).toEqual({
      a: { x: 1, y: 1 },
    })
    expect(over({ xs: [], ys: [1] }, each(path('xs'), path('ys')).to(star()), increment)).toEqual({
      xs: [],
      ys: [2],
    })
  })

  test("removes by the input's indices", () => {
    expect(remove([1, 2, 3], each(path(0), path(7), path(1)))).toEqual([3])
    expect(getAndUpdate([1, 2, 3], each(path(0), path(1)), () => REMOVE)).toEqual([[1, 2], [3]])
  })
})

describe('whereKey', () => {
  test('tests the key of an object, an array or a Map', () => {
    expect(remove({ 'x-a': 1, b: 2 }, star().to(whereKey(key => key.startsWith('x-'))))).toEqual({ b: 2 })
    expect(over([1, 1, 1], star().to(whereKey(i => i % 2 === 0)), increment)).toEqual([2, 1, 2])
    expect(
      get(
        new Map([
          [true, 1],
          [false, 2],
        ]),
        star().to(whereKey(key => key)),
      ),
    ).toEqual([1])
  })

  test('sees the key that locate lists', () => {
    expect(get([1, 2], path(-1).to(whereKey(i => i === 1)))).toBe(2)
    expect(
      get(
        { a: { n: 1 } },
        path('a').to(
          pick({ n: path('n') }),
          whereKey(key => key === 'a'),
        ),
      ),
    ).toEqual({ n: 1 })
    expect(get(shop, descendants().to(whereKey(key => key === 'n')))).toEqual([1, 2])
  })

  test('misses at the root and on an absent value, and ends a search', () => {
    expect(
      exists(
        shop,
        whereKey(() => true),
      ),
    ).toBe(false)
    expect(set({}, path('a').to(whereKey(() => true)), 1)).toEqual({})
    expect(
      set(
        { a: {}, b: {} },
        descendants().to(
          whereKey(key => key === 'a'),
          path('n'),
        ),
        1,
      ),
    ).toEqual({ a: { n: 1 }, b: {} })
  })
})
