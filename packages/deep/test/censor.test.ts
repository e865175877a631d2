import {
  checked,
  descendants,
  each,
  filtering,
  indifferent,
  iso,
  keyOr,
  matching,
  or,
  path,
  pick,
  pointer,
  recursive,
  required,
  some,
  star,
  whereKey,
} from 'lensmith'
import { censor } from 'lensmith/deep'
import { jsonPath } from 'lensmith/jsonpath'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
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

const printed = value => JSON.stringify(value) + inspect(value, { depth: null })

describe('a target that plainly means a place', () => {
  const data = frozen({ user: { pin: 1, id: 2 }, rows: [{ pin: 3 }] })
  const inUser = { ...data, user: { pin: '***', id: 2 } }
  const inRows = { ...data, rows: [{ pin: '***' }] }

  test.each([
    ...[
      'user.pin\r\n',
      ' user . pin ',
      '$.user.pin',
      "$['user']['pin']",
      'user?.pin',
      "user?.['pin']",
      'user[pin]',
      '$.user[ pin ]',
    ].map(target => [target, inUser]),
    ...['rows[].pin', 'rows[][pin]', 'rows?.[0]?.pin', '$.rows[*].pin', 'rows..pin'].map(target => [
      target,
      inRows,
    ]),
    ...[' pin', 'PIN\r', '$..pin', "$..['pin']"].map(target => [target, { ...inUser, rows: inRows.rows }]),
  ])('masks it when spelt %j', (target, expected) => expect(censor(data, [target])).toEqual(expected))

  test.each([' ', '[]', '...', '$.', '$..', '.user', 'user.', 'user['])('is not %j', target => {
    expect(censor(data, [target])).toBe(data)
  })

  test('still names the keys that are spelt so', () => {
    const odd = { $: { pin: 1 }, 'user[pin]': 2, 'a?': { b: 3 }, c: { 'd?.e': 4 } }
    expect(censor(odd, ['$.pin', 'user[pin]', 'a?.b', '$.c["d?.e"]'])).toEqual({
      $: { pin: '***' },
      'user[pin]': '***',
      'a?': { b: '***' },
      c: { 'd?.e': '***' },
    })
  })
})

describe.each([
  ['an Error', fields => Object.assign(new Error('refused'), fields)],
  ['Headers', fields => new Headers(fields)],
  ['a Map', fields => new Map(Object.entries(fields))],
  ['what toJSON gives', fields => ({ toJSON: () => fields })],
])('in %s', (_name, hold) => {
  test.each(
    [
      pointer('/rows/1/pin'),
      jsonPath('$..pin'),
      jsonPath('$.rows[-1].pin'),
      jsonPath("$.rows[1:]['pin', 'puk']"),
      path('rows').to(star(), each(path('pin'), path('puk'))),
      descendants().to(whereKey(key => key === 'pin')),
      path('rows', 1).to(star(), matching('hush')),
    ].map(lens => [String(lens), lens]),
  )('%s finds its place', (_text, lens) => {
    const text = printed(censor({ rows: [0, hold({ pin: 'hush', name: 'Ada' })] }, [lens]))
    expect(text).not.toContain('hush')
    expect(text).toContain('Ada')
  })
})

test('a JSONPath name is no position, and a position no name', () => {
  const data = { list: [1], table: { 0: 2 } }
  expect(censor(data, [jsonPath("$.list['0']"), jsonPath('$.table[0]')])).toBe(data)
})

test("a search's guards are not asked about symbols", () => {
  const data = { [Symbol('level')]: 'info', [Symbol('more')]: { 'x-pin': 1 } }
  const masked = censor(data, [descendants().to(whereKey(key => key.startsWith('x-')))])
  expect(inspect(masked)).toBe(inspect(data).replace('1', "'***'"))
})

test('a guard may call a method that the JSON of the data lacks', () => {
  class User {
    pin = 1
    isAdmin() {
      return false
    }
  }
  const team = { users: [new User()], toJSON: () => ({ users: [{ pin: 1 }] }) }
  expect(
    censor(team, [
      path('users').to(
        star(),
        filtering(user => user.isAdmin()),
        path('pin'),
      ),
    ]),
  ).toBe(team)
})

test("a conversion cannot hide a secret from another's guard", () => {
  const kind = pick({ kind: path('row', 'kind') }).to(path('kind'))
  const value = path('row').to(matching({ kind: 'secret' }), path('value'))
  expect(censor({ row: { kind: 'secret', value: 1 } }, [kind, value]).row).toEqual({
    kind: '***',
    value: '***',
  })
})

test('a search goes into a value object, whose keys util.inspect shows', () => {
  class Login {
    keys = { pin: 'hush' }
    toJSON() {
      return 'Ada'
    }
  }
  for (const target of ['pin', jsonPath('$..pin'), some().to(descendants(), path('pin'))])
    expect(printed(censor([new Login()], [target]))).toBe(`["Ada"][ Login { keys: { pin: '***' } } ]`)
})

test("a URL's fragment is searched as its query is", () => {
  const masked = (hash, target) => censor(new URL(`https://example.com/${hash}`), [target]).hash
  expect(masked('#access_token=hush&state=1', 'token')).toBe('#access_token=***&state=1')
  expect(masked('#/back?token=hush', /^token$/)).toBe('#/back?token=***')
  expect(masked('#token=hush', jsonPath('$..token'))).toBe('#token=***')
  expect(masked('#about-tokens', 'token')).toBe('#about-tokens')
})

describe('the store behind a secret is not printed', () => {
  class Reply {
    text = 'cookie=hush'
    status = 200
    get headers() {
      return Object.fromEntries([this.text.split('=')])
    }
  }
  class Signer {
    bytes = [...'hush']
    get token() {
      return this.bytes.join('')
    }
  }
  class Row {
    cells = ['Ada', 'hush']
    toJSON() {
      return { name: this.cells[0], token: this.cells[1] }
    }
  }
  const literal = {
    raw: 'hush',
    get token() {
      return `Bearer ${this.raw}`
    },
  }

  test.each([
    [
      new Reply(),
      'headers.cookie',
      '{"headers":{"cookie":"***"},"status":200}',
      "Reply { headers: { cookie: '***' }, status: 200 }",
    ],
    [new Signer(), 'token', '{"token":"***"}', "Signer { token: '***' }"],
    [new Row(), 'token', '{"name":"Ada","token":"***"}', "Row { name: 'Ada', token: '***' }"],
    [literal, 'token', '{"token":"***"}', "{ token: '***' }"],
  ])('%#', (data, target, json, inspected) => expect(printed(censor(data, [target]))).toBe(json + inspected))

  test('nor by its other printer', () => {
    const row = Object.assign(new Row(), { [inspect.custom]: () => row.cells })
    expect(inspect(censor(row, ['token']))).toBe("[ 'Ada', '***' ]")
  })

  test('nor is text that quotes it', () => {
    const login = { pin: 'hush', toJSON: () => `Ada:${login.pin}` }
    expect(printed(censor(login, ['pin']))).toBe(`"***"{ pin: '***' }`)
  })
})

test('a copied Error keeps its hidden fields, masked', () => {
  const error = Object.defineProperties(new Error('refused'), {
    code: { value: 'E1' },
    request: { value: { token: 'hush' } },
  })
  const masked = censor(error, ['token'])
  expect([masked.code, masked.request, Object.keys(masked)]).toEqual(['E1', { token: '***' }, []])
})

describe('no data makes it throw', () => {
  const everywhere = recursive(self => each(path('pin'), star().to(self)))
  const SEARCHES = [
    'pin',
    '**.pin',
    jsonPath('$..[?@.pin].pin'),
    jsonPath('$..[?@.pin != $.no].pin'),
    everywhere,
  ]

  test.each(SEARCHES.map(target => [String(target), target]))(
    'depth or a cycle, with %s',
    (_text, target) => {
      const near = { pin: 'hush', id: 7 }
      near.self = near
      const masked = censor({ near, far: nested(50_000, { pin: 'hush' }) }, [target])
      expect(masked.near).toEqual({ pin: '***', id: 7, self: '[Circular]' })
      expect(JSON.stringify(masked.far)).toMatch(/"next":"\[Too deep\]"}{511}$/)
    },
  )

  test('a long chain of objects that print themselves', () => {
    class Link {
      pin = 'hush'
      toJSON() {
        return { ...this }
      }
    }
    let chain
    for (let i = 0; i < 2000; i++) chain = Object.assign(new Link(), { next: chain })
    for (const target of ['pin', '**.pin'])
      expect(JSON.stringify(censor(chain, [target]))).not.toContain('hush')
  })

  test('an object that cannot be read', () => {
    const { proxy: revoked, revoke } = Proxy.revocable({}, {})
    revoke()
    const closed = Object.assign(new Map(), { [Symbol.iterator]: () => JSON.parse('') })
    expect(censor({ revoked, closed, pin: 1 }, ['pin'])).toEqual({
      revoked: '[Unreadable]',
      closed: '[Unreadable]',
      pin: '***',
    })
  })

  test('a lens that fails masks all that it could lead to', () => {
    const rows = [{ admin: false, pin: 1 }, null]
    const admins = star().to(
      filtering(row => row.admin),
      path('pin'),
    )
    expect(censor(rows, [admins])).toBe(rows)
    expect(
      censor(
        [{ pin: 1 }],
        [
          star().to(
            filtering(row => row.role.admin),
            path('pin'),
          ),
        ],
      ),
    ).toEqual([{ pin: '***' }])
    expect(censor(rows, [required(path('absent'))])).toBe(rows)
    expect(censor({ api_key: 1, 'API-KEY': 2 }, [indifferent('apiKey')])).toEqual({
      api_key: '***',
      'API-KEY': '***',
    })
    const inBody = or(path('body'), path('text')).to(iso(JSON.parse, JSON.stringify), path('pin'))
    expect(censor({ body: 'pin=1', id: 7 }, [inBody])).toEqual({ body: '***', id: 7 })
  })

  test("but the mask's own error passes through", () => {
    const mask = () => JSON.parse('')
    const inBody = path('body').to(iso(JSON.parse, JSON.stringify), path('pin'))
    expect(() => censor([new Point({ pin: 1 })], ['pin'], mask)).toThrow(SyntaxError)
    expect(() => censor({ body: '{"pin":1}' }, [inBody], mask)).toThrow(SyntaxError)
  })
})

test('each call goes by the targets as they are then', () => {
  const data = { a: 1, B: 2 }
  const masked = targets => Object.keys(data).filter(key => censor(data, targets)[key] === '***')
  const targets = ['a']
  expect(masked(targets)).toEqual(['a'])
  targets.push('b')
  expect(masked(targets)).toEqual(['a', 'B'])
  targets[0] = 'c'
  expect(masked(targets)).toEqual(['B'])
  expect([/b/, /b/i, /a/i, path('a'), path('B')].map(target => masked([target]))).toEqual([
    [],
    ['B'],
    ['a'],
    ['a'],
    ['B'],
  ])
})
