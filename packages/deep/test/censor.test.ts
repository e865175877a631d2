import { checked, descendants, iso, keyOr, matching, path, star } from 'lensmith'
import { censor } from 'lensmith/deep'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { frozen, holed, nested, Point } from './support.js'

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

test('masks a part of a URL, or all of it where the part cannot be told apart', () => {
  const data = { url: new URL('https://user:secret@example.com/#key'), bytes: new Uint8Array(2) }
  expect(censor(data, [path('url', 'password')]).url.href).toBe('https://user:***@example.com/#key')
  expect(censor(data, [path('url', 'hash'), path('bytes', 0)])).toEqual({ url: '***', bytes: '***' })
})

test('a string with a dot or a bracket is a path as well as a word', () => {
  const data = frozen({ a: { b: 1, c: 2 }, 'x.A.B': 3, rows: [{ n: 4 }, { n: 5 }], 'odd[': 6 })
  expect(censor(data, ['a.b', 'rows[-1]', 'rows.0.n', 'odd['])).toEqual({
    a: { b: '***', c: 2 },
    'x.A.B': '***',
    rows: [{ n: '***' }, '***'],
    'odd[': '***',
  })
})

test('a function is called once for each secret, with the value alone', () => {
  class Card {
    pin = '1234'
    toJSON() {
      return { pin: this.pin, code: this.pin }
    }
  }
  const calls = []
  const masked = censor(
    { card: new Card() },
    ['pin', path('card', 'pin')],
    (...given) => `#${calls.push(given)}`,
  )
  expect(calls).toEqual([['1234']])
  expect(masked.card).toBeInstanceOf(Card)
  expect(JSON.stringify(masked)).toBe('{"card":{"pin":"#1","code":"#1"}}')
})

test('only a reference to an ancestor is circular, whichever way it is reached', () => {
  const [a, b, list] = [{ pin: 1 }, {}, []]
  Object.assign(a, { b })
  Object.assign(b, { a })
  list.push(list)
  expect(censor({ a, b, list }, ['pin'])).toEqual({
    a: { pin: '***', b: { a: '[Circular]' } },
    b: { a: { pin: '***', b: '[Circular]' } },
    list: ['[Circular]'],
  })
  expect(censor(a, ['**.pin'])).toEqual({ pin: '***', b: { a: '[Circular]' } })
})

test('objects that all refer to each other take no longer than their links', () => {
  const peers = Array.from({ length: 60 }, () => ({ pin: 1 }))
  for (const peer of peers) peer.peers = [...peers]
  expect(censor(peers, ['pin']).map(peer => peer.pin)).toEqual(peers.map(() => '***'))
})

test('a chain too long to search, inside an instance, is cut off', () => {
  const masked = censor(new Point(nested(600, { pin: 1 })), ['pin'])
  expect(JSON.stringify(masked)).toMatch(/"next":"\[Too deep\]"}+$/)
})

test('looks under symbols, in the keys of a Map, and at the other keys of an array or a function', () => {
  const secret = { pin: 'hush' }
  const data = {
    [Symbol('state')]: secret,
    [Symbol('pin')]: 'hush',
    map: new Map([[secret, 1]]),
    list: Object.assign([1], secret),
    call: Object.assign(() => 'called', secret),
  }
  const masked = censor(data, ['pin'])
  expect(inspect(masked, { depth: 5 })).toBe(inspect(data, { depth: 5 }).replaceAll('hush', '***'))
  expect(masked.call()).toBe('called')
})

test('what an accessor gives is masked where it is stored too', () => {
  class Account {
    state = { raw: 'hush', name: 'Ada' }
    get password() {
      return this.state.raw
    }
    set password(raw) {
      this.state.raw = raw
    }
  }
  for (const target of ['password', path('password')]) {
    const masked = censor(new Account(), [target])
    expect([masked.password, JSON.stringify(masked)]).toEqual(['***', '{"state":{"raw":"***","name":"Ada"}}'])
  }
})

test('a printer that needs private state still prints, and one that would quote a secret does not', () => {
  class Session {
    #id = 7
    token = 'hush'
    toJSON() {
      return { id: this.#id, auth: this.token }
    }
    [inspect.custom]() {
      return `Session ${this.#id} ${this.token}`
    }
  }
  const masked = censor(new Session(), ['token'])
  expect([JSON.stringify(masked), inspect(masked)]).toEqual([
    '{"id":7,"auth":"***"}',
    "{ id: 7, auth: '***' }",
  ])
  const closed = { token: 'hush', [inspect.custom]: () => `token ${closed.token}` }
  expect(inspect(censor(closed, ['token']))).toBe("{ token: '***' }")
})

test('a masked message is masked in the stack too', () => {
  expect(inspect(censor(new Error('hush'), ['message']))).toMatch(/^Error: \*\*\*\n/)
})

test('a getter that throws is left out of a copy', () => {
  const data = {
    pin: 1,
    get broken() {
      throw new Error('not ready')
    },
  }
  expect(censor(data, ['pin'])).toEqual({ pin: '***' })
})
