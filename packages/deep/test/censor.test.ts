import { checked, descendants, iso, keyOr, matching, path, star } from 'lensmith'
import { censor } from 'lensmith/deep'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { failure, frozen, holed, Point } from './support.js'

test('a string is plain text, found anywhere in a key in any case', () => {
  const data = frozen({ 'X-API.KEY': 1, 'x-apiXkey': 2, CLÉ: 3, 'a(b': 4, note: 'api.key' })
  expect(censor(data, ['api.key', 'clé', '('])).toEqual({
    ...data,
    'X-API.KEY': '***',
    CLÉ: '***',
    'a(b': '***',
  })
})

test('a global RegExp matches every key, and is left as it was', () => {
  const pattern = Object.freeze(/^pin/g)
  expect(censor({ pin1: 1, pin2: 2, Pin: 3 }, [pattern], null)).toEqual({ pin1: null, pin2: null, Pin: 3 })
})

test('masks a container whole, and null, but not undefined or a position', () => {
  const data = { key1: { a: 1 }, key2: null, key3: undefined, list: [5, 6] }
  expect(censor(data, [/\d/])).toStrictEqual({ ...data, key1: '***', key2: '***' })
})

test('goes into Maps, Sets and instances', () => {
  const data = {
    map: new Map([
      ['x', 1],
      [2, new Set([new Point(1, 2)])],
    ]),
    at: new Date(0),
  }
  expect(censor(data, ['x'])).toStrictEqual({
    map: new Map([
      ['x', '***'],
      [2, new Set([new Point('***', 2)])],
    ]),
    at: data.at,
  })
  expect(data.map.get('x')).toBe(1)
})

test('a lens adds no key, and fills no hole', () => {
  const data = { card: {}, list: holed(undefined, undefined) }
  const lenses = [
    path('card', 'pin'),
    path('card').to(keyOr('pin', 0)),
    path('list').to(star()),
    path('list', 9),
  ]
  expect(censor(data, lenses)).toBe(data)
})

test("one target cannot hide a secret from another's guard", () => {
  const secrets = descendants().to(matching({ kind: 'secret' }), path('value'))
  const kinds = star().to(matching({ value: 1 }), path('kind'))
  for (const other of ['kind', star().to(path('kind')), kinds]) {
    expect(censor([{ kind: 'secret', value: 1 }], [other, secrets])).toEqual([{ kind: '***', value: '***' }])
  }
})

test('masks behind a conversion, and past a schema', () => {
  const pin = path('body').to(iso(JSON.parse, JSON.stringify), path('pin'))
  const age = path('age').to(checked(z.number()))
  expect(censor({ body: '{"pin":1}', age: 1 }, [pin, age])).toEqual({ body: '{"pin":"***"}', age: '***' })
})

test('throws rather than leave a focus that it cannot mask', () => {
  const data = { url: new URL('https://user:secret@example.com') }
  expect(failure(() => censor(data, [path('url', 'password')])).code).toBe('blocked')
})
