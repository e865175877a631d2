// `censor` on what services really log.
import axios, { AxiosError, AxiosHeaders } from 'axios'
import querystring from 'fast-querystring'
import fc from 'fast-check'
import { createDraft } from 'immer'
import { iso, path } from 'lensmith'
import { censor } from 'lensmith/deep'
import { observable } from 'mobx'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { createElement } from 'react'
import { proxy } from 'valtio/vanilla'
import { proxyMap } from 'valtio/vanilla/utils'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { reactive, ref } from 'vue'
import { contentsOf, EVERY, User } from './samples.js'
import { svelte } from './svelte.js'
import { search } from '../../packages/core/test/search.js'

const inspected = (value, depth = 30) =>
  inspect(value, { depth, maxArrayLength: null, maxStringLength: null })
const printed = value => JSON.stringify(value) + inspected(value)
const reparsed = value => JSON.parse(JSON.stringify(value))

describe.each(EVERY.filter(([, kind]) => kind !== 'set' && kind !== 'array'))('%s', (_name, kind, make) => {
  test.each([['password'], [/^pass/], ['data.password'], ['**.password']])('is masked by %s', target => {
    const data = make()
    const result = censor({ data }, [target])
    expect(printed(result)).not.toContain('hush')
    expect(contentsOf(result.data, kind)).toEqual(['Ada', '***'])
    expect(contentsOf(data, kind)).toEqual(['Ada', 'hush'])
  })
})

test.each(EVERY)('%s is shared if it holds no secret', (_name, _kind, make) => {
  const holder = { data: make() }
  expect(censor(holder, ['no such key']) === holder).toBe(true)
})

describe('a request to a server on this machine', () => {
  const server = createServer()
  let error, request, response, inHandler

  beforeAll(async () => {
    server.on('request', (req, res) => {
      ;[request, response] = [req, res]
      req.socket.setTimeout(60_000)
      const before = inspected(req, 6)
      const results = ['authorization', 'req.headers.authorization'].map(target =>
        censor({ req, res }, [target]),
      )
      inHandler = { results, isUnchanged: inspected(req, 6) === before }
      res.writeHead(401, { 'set-cookie': 'id=crumb' }).end('{"reason":"expired"}')
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const config = { proxy: false, headers: { Authorization: 'Bearer hush' } }
    error = await axios
      .post(`http://127.0.0.1:${server.address().port}/`, { pin: 1234 }, config)
      .catch(e => e)
  })
  afterAll(() => server.close().closeAllConnections())

  /** Raw header text has no keys, so it is named as a whole. */
  const TARGETS = ['authorization', 'rawHeaders', /^_header$/]

  test('the Axios error keeps all but its token', () => {
    const before = inspected(error, 6)
    const result = censor(error, TARGETS)
    expect(JSON.stringify(result) + inspected(result, 8)).not.toContain('hush')
    expect(result).toBeInstanceOf(AxiosError)
    expect([result.message, result.stack, result.response.data]).toEqual([
      error.message,
      error.stack,
      { reason: 'expired' },
    ])
    expect(JSON.stringify(result)).toBe(JSON.stringify(error).replace('Bearer hush', '***'))
    expect(inspected(error, 6)).toBe(before)
  })

  test('a path leads into the Axios error, and so does a conversion', () => {
    const pin = path('config', 'data').to(iso(JSON.parse, JSON.stringify), path('pin'))
    const { config } = reparsed(censor(error, ['config.headers.Authorization', pin]))
    expect([config.headers.Authorization, config.data, config.method]).toEqual(['***', '***', 'post'])
  })

  test('the IncomingMessage is masked by key and by path, and left as it was', () => {
    expect(inHandler.isUnchanged).toBe(true)
    for (const { req } of inHandler.results) {
      expect([req.method, req.headers.authorization]).toEqual(['POST', '***'])
      expect(inspected(req, 1)).not.toContain('hush')
    }
    expect(request.headers.authorization).toBe('Bearer hush')
  })

  test('the request and the response can be printed', () => {
    const result = censor({ request, response }, TARGETS)
    expect(JSON.stringify(result) + inspected(result, 8)).not.toContain('hush')
  })
})

describe('a Mongoose document', () => {
  const fields = {
    name: 'Ada',
    password: 'hush',
    bank: { iban: 'NO93', pin: 4711 },
    keys: [{ label: 'ci', password: 'hush' }],
    vault: { password: 'hush' },
  }

  test('prints alike', () => {
    const user = new User(fields)
    const before = printed(user)
    const result = censor(user, ['password'])
    expect(JSON.stringify(result)).toBe(JSON.stringify(user).replaceAll('hush', '***'))
    expect(inspected(result).replace(/\s+/g, ' ')).toContain("name: 'Ada', password: '***'")
    expect(printed(result)).not.toContain('hush')
    expect(printed(user)).toBe(before)
  })

  test('is masked along a path', () => {
    const user = new User(fields)
    const result = censor(user, ['bank.pin', 'keys[*].label'])
    expect(reparsed(result)).toMatchObject({
      name: 'Ada',
      bank: { iban: 'NO93', pin: '***' },
      keys: [{ label: '***' }],
    })
    expect(inspected(result)).not.toMatch(/pin: 4711|'ci'/)
  })

  test('is shared if it holds no secret, for all its inner cycles', () => {
    const user = new User(fields)
    expect(censor(user, ['no such key']) === user).toBe(true)
  })
})

describe('the platform', () => {
  const headers = { authorization: 'hush', accept: 'text/html' }

  test('Headers, URLSearchParams, FormData and URL stay what they are', () => {
    const form = new FormData()
    form.append('authorization', 'hush')
    const data = {
      headers: new Headers(headers),
      query: new URLSearchParams('authorization=hush&page=2&authorization=hush'),
      form,
      url: new URL('https://ada:hush@example.com/?authorization=hush&page=2'),
    }
    const result = censor(data, ['authorization', 'password'])
    expect(Object.fromEntries(result.headers)).toEqual({ ...headers, authorization: '***' })
    expect(String(result.query)).toBe('authorization=***&page=2&authorization=***')
    expect(result.form.get('authorization')).toBe('***')
    expect(result.url.href).toBe('https://ada:***@example.com/?authorization=***&page=2')
    expect(data.headers.get('authorization')).toBe('hush')
  })

  test('a path finds a header in any case, and a mask that no header can hold still hides it', () => {
    const result = censor({ headers: new Headers(headers) }, ['headers.Authorization'], '███')
    expect(result.headers.get('authorization')).toBe('███')
  })

  test.each([
    ['Request', () => new Request('https://example.com/', { headers })],
    ['Response', () => new Response('body', { headers })],
  ])('a %s is replaced by a stand-in', (name, make) => {
    for (const target of ['authorization', 'headers.authorization']) {
      const result = censor(make(), [target])
      expect(JSON.stringify(result)).toBe('{}')
      expect(inspected(result)).toMatch(new RegExp(`^${name}[^]*text/html`))
      expect(inspected(result)).not.toContain('hush')
    }
  })

  test("Node's errors keep their class, message and code", () => {
    let missing
    try {
      readFileSync(new URL('no-such-file', import.meta.url))
    } catch (error) {
      missing = error
    }
    for (const error of [
      missing,
      new DOMException('gave up', 'AbortError'),
      new AggregateError([], 'all failed'),
    ]) {
      const result = censor(Object.assign(error, { token: 'hush' }), ['token'])
      expect(result).toBeInstanceOf(error.constructor)
      expect([result.name, result.message, result.code]).toEqual([error.name, error.message, error.code])
      expect(inspected(result)).toContain(error.message)
      expect(JSON.stringify(result)).toBe(JSON.stringify(error).replace('hush', '***'))
    }
  })
})

class Sealed {
  #fields
  constructor(fields) {
    this.#fields = fields
  }
  toJSON() {
    return { ...this.#fields }
  }
}

class Shown extends Sealed {
  [inspect.custom]() {
    return this.toJSON()
  }
}

class Tagged {}
Object.defineProperty(Tagged.prototype, Symbol.toStringTag, { value: 'Tagged' })

/** Each holds the given fields where a printer shows them. */
const HOLDERS = [
  fields => fields,
  fields => [fields],
  fields => Object.assign([1], fields),
  fields => ({ [Symbol('inner')]: fields }),
  fields => Object.assign(querystring.parse(''), fields),
  fields => Object.assign(runInNewContext('({})'), fields),
  fields => Object.assign(new Tagged(), fields),
  fields => Object.assign(new Date(0), fields),
  fields => Object.assign(() => {}, fields),
  fields => ({ toJSON: () => fields }),
  fields => new Sealed(fields),
  fields => new Shown(fields),
  fields => new Map(Object.entries(fields)),
  fields => new Map([[fields, 1]]),
  fields => new Set([fields]),
  fields => Object.assign(new Error('refused'), fields),
  fields => new Error('outer', { cause: fields }),
  fields => new AggregateError([fields]),
  fields => new AxiosError('refused', 'E', { data: fields }),
  fields => createElement('a', { fields }),
  fields => reactive(fields),
  fields => ref(fields),
  fields => observable.map(Object.entries(fields), { deep: false }),
  fields => new svelte.SvelteMap(Object.entries(fields)),
]

/** Each holds the secret itself. */
const SECRETS = [
  () => ({ apiToken: 'hush' }),
  () => ({ TOKEN: { nested: ['hush'] } }),
  () => new Headers({ 'x-token': 'hush' }),
  () => new URLSearchParams('token=hush'),
  () => new AxiosHeaders({ 'X-Token': 'hush' }),
  () => new Request('https://example.com/', { headers: { token: 'hush' } }),
  () => new User({ extra: { token: 'hush' } }),
  () => createDraft({ token: 'hush' }),
  () => createDraft({ map: new Map() }).map.set('token', 'hush'),
  () => observable({ token: 'hush' }),
  () => proxy({ token: 'hush' }),
  () => proxyMap([['token', 'hush']]),
  () => svelte.state({ token: 'hush' }),
]

test('a secret planted anywhere in a mix of kinds, with cycles, is never printed', () => {
  const node = fc.record({
    holder: fc.nat(HOLDERS.length - 1),
    secret: fc.option(fc.nat(SECRETS.length - 1), { freq: 3 }),
    isKeyed: fc.boolean(),
    links: fc.array(fc.nat(), { maxLength: 2 }),
  })
  fc.assert(
    fc.property(fc.array(node, { minLength: 1, maxLength: 6 }), nodes => {
      const links = nodes.map(() => [])
      const built = []
      for (const [i, { holder, secret, isKeyed }] of nodes.entries()) {
        const fields = { links: links[i], next: built.at(-1), inner: SECRETS[secret]?.() }
        built.push(HOLDERS[holder](isKeyed ? { ...fields, token: 'hush' } : fields))
      }
      nodes.forEach((node, i) => links[i].push(...node.links.map(link => built[link % built.length])))
      const root = built.at(-1)
      const before = inspected(root, 4)
      expect(printed(censor(root, ['token']))).not.toContain('hush')
      expect(inspected(root, 4)).toBe(before)
    }),
    search(300),
  )
})
