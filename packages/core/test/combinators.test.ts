import {
  alongside,
  and,
  checked,
  custom,
  debug,
  exists,
  filtering,
  first,
  forceSet,
  get,
  getAndUpdate,
  iso,
  or,
  over,
  path,
  pick,
  recursive,
  REMOVE,
  remove,
  required,
  set,
  star,
} from 'lensmith'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { frozen, increment, thrown } from './support.js'

describe('or', () => {
  test('backtracks when the rest of the lens misses', () => {
    const city = or(path('work'), path('home')).to(path('city'))
    expect(get({ work: {}, home: { city: 'Bern' } }, city)).toBe('Bern')
    expect(set({ work: {}, home: { city: 'Bern' } }, city, 'Graz')).toEqual({
      work: {},
      home: { city: 'Graz' },
    })
    expect(set({ home: {} }, city, 'Graz')).toEqual({ home: { city: 'Graz' } })
    expect(forceSet({ home: {} }, city, 'Graz')).toEqual({ work: { city: 'Graz' }, home: {} })
  })

  test('is many if any branch is, whichever hits', () => {
    expect(get({ a: 1 }, or(path('a'), star()))).toEqual([1])
  })
})

describe('alongside', () => {
  test('writes each branch to the result of the one before', () => {
    expect(over({ n: 1 }, alongside(path('n'), path('n')), increment)).toEqual({ n: 3 })
  })

  test('removes by the indices of the input', () => {
    const data = frozen({ list: [{ n: 0 }, { n: 1 }, { n: 2 }] })
    expect(remove(data, alongside(path('list', 0), path('list', 1, 'n'), path('list', -3)))).toStrictEqual({
      list: [{}, { n: 2 }],
    })
    expect(remove([1, 2, 3, 4], alongside(star().to(filtering(n => n > 2)), path(3)))).toEqual([1, 2])
    expect(getAndUpdate([1, 2, 3], alongside(path(0), path(2)), n => (n === 1 ? REMOVE : [n, 9]))).toEqual([
      [1, 3],
      [2, 9],
    ])
  })

  test('changes nothing if a branch misses', () => {
    const list = frozen([1])
    expect(remove(list, alongside(path(0), path(1)))).toBe(list)
  })
})

describe('and', () => {
  const both = and(path('a'), path('b'))

  test('needs deeply equal foci, in any key order and of the same prototype', () => {
    expect(exists({ a: { x: 1, y: [NaN] }, b: { y: [NaN], x: 1 } }, both)).toBe(true)
    expect(exists({ a: new Map([[1, new Date(5)]]), b: new Map([[1, new Date(5)]]) }, both)).toBe(true)
    expect(exists({ a: {}, b: Object.create(null) }, both)).toBe(false)
    expect(remove({ a: 1, b: 2 }, both)).toEqual({ a: 1, b: 2 })
  })

  test('updates its one focus once', () => {
    const update = vi.fn(increment)
    const twins = frozen({ a: [1], b: [1] })
    expect(over(twins, both.to(star()), update)).toEqual({ a: [2], b: [2] })
    expect(update).toHaveBeenCalledOnce()
    expect(over(twins, both, same => same)).toBe(twins)
  })
})

describe('pick', () => {
  const card = pick(
    { name: path('user', 'name'), tags: path('tags').to(star()) },
    { nick: path('user', 'nick') },
  )
  const data = frozen({ user: { name: 'Ida' }, tags: ['a'] })

  test('misses only for a single-focus field that is not optional', () => {
    expect(get({ user: { name: 'Ida' } }, card)).toStrictEqual({ name: 'Ida', tags: [], nick: undefined })
    expect(get({ tags: [] }, card)).toBe(undefined)
  })

  test('reads a shared prefix once', () => {
    const user = vi.fn(() => data.user)
    get(Object.defineProperty({}, 'user', { get: user }), card)
    expect(user).toHaveBeenCalledOnce()
  })

  test('sets back what changed', () => {
    expect(set(data, card, get(data, card))).toBe(data)
    expect(set(data, card.to(path('nick')), 'I')).toEqual({ user: { name: 'Ida', nick: 'I' }, tags: ['a'] })
    expect(() => set(data, card.to(path('tags')), [])).toThrow(/the field "tags" has many foci/)
    expect(() => remove({ data }, path('data').to(card))).toThrow(/a pick cannot be removed/)
  })

  test('sets its fields back without forcing, even under a verb that forces', () => {
    const rows = frozen([{}])
    const zip = pick({}, { zip: first().to(path('address', 'zip')) }).to(path('zip'))
    expect(forceSet(rows, zip, 1)).toBe(rows)
  })

  test('may hold self, and a field named __proto__', () => {
    const outline = recursive(self => pick({ ['__proto__']: path('id'), kids: path('c').to(star(), self) }))
    expect(JSON.stringify(get({ id: 1, c: [{ id: 2 }] }, outline))).toBe(
      '{"__proto__":1,"kids":[{"__proto__":2,"kids":[]}]}',
    )
  })
})

describe('required', () => {
  test('throws at the failing key, whatever the verb', () => {
    const id = star().to(required(path('user', 'id')))
    const data = [{ user: { id: 1 } }, { user: null }]
    for (const run of [
      () => get(data, id),
      () => exists(data, id),
      () => forceSet(data, id, 1),
      () => remove(data, id),
    ]) {
      expect(thrown(run)).toMatchObject({ code: 'missing', at: [1, 'user', 'id'] })
    }
  })

  test('covers its own lens, not what comes before or after', () => {
    expect(get({ a: {} }, required(path('a')).to(path('b')))).toBe(undefined)
    expect(set({}, path('a').to(required(path('b'))), 1)).toEqual({})
  })
})

describe('conversions', () => {
  const csv = iso(
    text => text.split(','),
    list => list.join(','),
  )

  test('iso converts back only what changed', () => {
    const data = frozen({ tags: 'a,b,c' })
    expect(remove(data, path('tags').to(csv, alongside(path(0), path(1))))).toEqual({ tags: 'c' })
    expect(remove(data, path('tags').to(csv))).toEqual({})
    expect(forceSet({}, path('tags').to(csv, path(0)), 'x')).toEqual({ tags: 'x' })
    expect(over({ n: '01' }, path('n').to(iso(Number, String)), n => n)).toEqual({ n: '01' })
  })

  test.each([
    ['Zod', z.object({ age: z.coerce.number().min(0) })],
    ['Valibot', v.object({ age: v.pipe(v.unknown(), v.transform(Number), v.minValue(0)) })],
  ])('checked stores the output of a %s schema', (_name, schema) => {
    const age = path('user').to(checked(schema), path('age'))
    const data = frozen({ user: { age: 1 } })
    expect(set(data, age, '42')).toEqual({ user: { age: 42 } })
    expect(set(data, age, 1)).toBe(data)
    const error = thrown(() => set(data, age, -31337))
    expect(error).toMatchObject({ code: 'invalid', at: ['user'], issues: [{ message: expect.any(String) }] })
    expect(error.message).not.toContain('31337')
  })

  test('checked refuses an async schema', () => {
    expect(() => set(1, checked(z.number().refine(async () => true)), 2)).toThrow(/must be synchronous/)
  })

  test('custom adds, updates and removes through its own functions', () => {
    const edit = change => (url, value) => (change((url = new URL(url)).searchParams, value), url.href)
    const page = custom({
      name: 'page',
      get: url => new URL(url).searchParams.get('page') ?? undefined,
      set: edit((params, value) => params.set('page', value)),
      remove: edit(params => params.delete('page')),
    })
    expect(set('app://list', page, '2')).toBe('app://list?page=2')
    expect(over('app://list', page, increment)).toBe('app://list')
    expect(remove('app://list?page=2', page)).toBe('app://list')
    expect(() => remove([1], custom({ name: 'head', get: l => l[0], set: l => l }))).toThrow(
      /custom\("head"\).*remove function/,
    )
  })

  test('debug logs what passes', () => {
    const log = vi.spyOn(console, 'debug').mockImplementation(() => {})
    expect(get([1, 2], star().to(debug('item')))).toEqual([1, 2])
    expect(log.mock.calls).toEqual([
      ['item', 1],
      ['item', 2],
    ])
    log.mockRestore()
  })
})
