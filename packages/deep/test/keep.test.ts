import { all, COPY, descendants, entry, iso, keyOr, matching, path, pick, star } from 'lensmith'
import { keep } from 'lensmith/deep'
import { expect, test } from 'vitest'
import { bare, frozen, nested, Point } from './support.js'

test('keeps the order of the data, and shares each focus', () => {
  const data = frozen({ list: [{ n: 0 }, { n: 1 }, { n: 2 }], id: 1, extra: 1 })
  const kept = keep(data, path('id'), path('list', -1), path('list', 0), path('list', 0, 'n'))
  expect(JSON.stringify(kept)).toBe('{"list":[{"n":0},{"n":2}],"id":1}')
  expect(kept.list[1]).toBe(data.list[2])
})

test('gives the input back when all of it is kept', () => {
  const data = { a: [1, { b: undefined }] }
  expect(keep(data, path('a', 0), path('a', 1).to(star()))).toBe(data)
})

test('with no focus, leaves an empty root and no parents', () => {
  expect(keep({ a: { b: 1 } }, path('a', 'x'), path('a').to(keyOr('y', 0)))).toStrictEqual({})
  expect(keep([{ n: 1 }, {}], all().to(path('n')))).toEqual([])
  expect([keep({ a: 1 }), keep('text', path('length'))]).toStrictEqual([{}, undefined])
})

test('goes into Maps, Sets and instances, and keeps their kinds', () => {
  const data = {
    map: new Map([
      [1, new Point(1, 2)],
      ['1', 0],
    ]),
    set: new Set([1, 2]),
    bare: bare({ 1: 1, 2: 2 }),
  }
  const kept = keep(
    data,
    path('map').to(entry(1), path('x')),
    path('set').to(star(), matching(2)),
    path('bare', 1),
  )
  expect([...kept.map.keys()]).toEqual([1])
  expect(kept.map.get(1)).toBeInstanceOf(Point)
  expect(Object.entries(kept.map.get(1))).toEqual([['x', 1]])
  expect(kept.set).toEqual(new Set([2]))
  expect(kept.bare).toStrictEqual(bare({ 1: 1 }))
})

test('keeps a symbol, an accessor or __proto__ only when it is a focus', () => {
  const [wanted, other] = [Symbol('wanted'), Symbol('other')]
  const data = { [wanted]: 1, [other]: 2, ['__proto__']: 3, point: new Point(1, 2), error: new Error('lost') }
  const kept = keep(data, path(wanted), path('__proto__'), path('point', 'sum'), path('error', 'message'))
  expect(Reflect.ownKeys(kept)).toEqual(['__proto__', 'point', 'error', wanted])
  expect(Object.entries(kept.point)).toEqual([['sum', 3]])
  expect(kept.error).toStrictEqual({ message: 'lost' })
})

test('copies private state through COPY', () => {
  class Card {
    #pin = 7
    brand = 'x'
    number = 1;
    [COPY]() {
      return new Card()
    }
    pin() {
      return this.#pin
    }
  }
  const kept = keep(new Card(), path('brand'))
  expect([Object.keys(kept), kept.pin()]).toEqual([['brand'], 7])
})

test('keeps a converted value as it is stored, and refuses a lens that leads into one', () => {
  const data = { text: '{"open":1,"secret":2}', secret: 3 }
  const parsed = path('text').to(iso(JSON.parse, JSON.stringify))
  expect(keep(data, parsed.to(matching({ open: 1 })))).toEqual({ text: data.text })
  expect(() => keep(data, parsed.to(path('open')))).toThrow(TypeError)
  expect(() => keep(data, pick({ text: path('text') }))).toThrow(TypeError)
})

test('rebuilds 500 levels', () => {
  expect(keep(nested(500, { a: 1, b: 2 }), descendants().to(path('a')))).toEqual(nested(500, { a: 1 }))
})
