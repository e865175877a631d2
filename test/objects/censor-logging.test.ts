// `censor` in real loggers. Each test plants a secret, and searches the whole log line for it.
import axios from 'axios'
import express from 'express'
import Fastify from 'fastify'
import got from 'got'
import * as Immutable from 'immutable'
import { iso, path } from 'lensmith'
import { censor } from 'lensmith/deep'
import { jsonPath } from 'lensmith/jsonpath'
import nodeFetch, { Request as NodeFetchRequest } from 'node-fetch'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { Writable } from 'node:stream'
import { inspect } from 'node:util'
import pino from 'pino'
import { afterAll, describe, expect, test } from 'vitest'
import winston from 'winston'
import { z } from 'zod'

// The recipes of docs/deep.md.
const SECRETS = ['authorization', 'cookie', 'password', 'token']
const AXIOS = [...SECRETS, '**.config.data']
const GOT = [...SECRETS, '**.options.body']

/** The secret as text, as basic authentication, and as the bytes of a Buffer in JSON and in `util.inspect`. */
const LEAK = new RegExp(`hush|${btoa('ada:hush')}|104,117,115,104|68 75 73 68`)

const inspected = value => inspect(value, { depth: 30, maxArrayLength: null, maxStringLength: null })

function lineOf(log) {
  let line = ''
  log(new Writable({ write: (chunk, _encoding, done) => ((line += chunk), done()) }))
  return line
}

const serializers = pino.stdSerializers
const withWinston = (format, stream) =>
  winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] })

/** Each gives the line that it prints for `{ [key]: value }`. */
const LOGGERS = {
  'pino, given the result': (key, value, targets) =>
    lineOf(stream => pino(stream).info(censor(value, targets))),
  'pino, before its serializers': (key, value, targets) =>
    lineOf(stream =>
      pino({ serializers, formatters: { log: line => censor(line, targets) } }, stream).info(
        { [key]: value },
        'seen',
      ),
    ),
  'pino, after its serializers': (key, value, targets) =>
    lineOf(stream => {
      const serialize = serializers[key] ?? (same => same)
      pino({ serializers: { [key]: given => censor(serialize(given), targets) } }, stream).info(
        { [key]: value },
        'seen',
      )
    }),
  'winston, as JSON': (key, value, targets) =>
    lineOf(stream => {
      const { format } = winston
      const censored = format(info => censor(info, targets))
      withWinston(format.combine(censored(), format.json()), stream).info('seen', { [key]: value })
    }),
  'winston, pretty': (key, value, targets) =>
    lineOf(stream => {
      const { format } = winston
      const censored = format(info => censor(info, targets))
      withWinston(format.combine(censored(), format.prettyPrint({ depth: 30 })), stream).info('seen', {
        [key]: value,
      })
    }),
  'JSON.stringify': (key, value, targets) => JSON.stringify(censor({ [key]: value }, targets)),
  'util.inspect': (key, value, targets) => inspected(censor({ [key]: value }, targets)),
}

const linesOf = (key, value, targets) =>
  Object.fromEntries(Object.entries(LOGGERS).map(([name, log]) => [name, log(key, value, targets)]))

/** `kept` shows that the logger printed the value at all. */
function expectClean(lines, kept) {
  for (const [name, line] of Object.entries(lines)) {
    const leak = LEAK.exec(line)
    expect(leak && line.slice(Math.max(0, leak.index - 200), leak.index + 20), name).toBeNull()
    expect(line, name).toMatch(kept)
  }
}

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}/orders`
}

const stop = server => server.close().closeAllConnections()

/** What `handle` gives or throws, in the handler of one request. */
async function inHandler(makeListener, handle, init) {
  let outcome
  const server = http.createServer(
    makeListener((request, response) => {
      outcome = (async () => handle(request, response))().finally(() => response.end())
      outcome.catch(() => {})
    }),
  )
  await (await fetch(await listening(server), init)).text()
  stop(server)
  return outcome
}

const POST = {
  method: 'POST',
  headers: { Authorization: 'Bearer hush', Cookie: 'id=hush', 'Content-Type': 'application/json' },
  body: '{"name":"Ada","password":"hush"}',
}

const refusing = http.createServer((request, response) => {
  if (request.url.endsWith('/slow')) return
  request
    .resume()
    .on('end', () => response.writeHead(401, { 'Set-Cookie': 'id=hush' }).end('{"reason":"expired"}'))
})
const REFUSING = await listening(refusing)
afterAll(() => stop(refusing))

const closed = http.createServer()
const CLOSED = await listening(closed)
await once(closed.close(), 'close')

describe.each([
  ['a refused request', REFUSING, /401|ERR_NON_2XX/],
  ['a failed connection', CLOSED, /ECONNREFUSED/],
])('%s', (_name, url, kept) => {
  const body = { name: 'Ada', password: 'hush' }
  const headers = { Authorization: 'Bearer hush' }
  const withPassword = url.replace('//', '//ada:hush@')

  test.each([
    ['a token and a body', () => axios.post(url, body, { headers, proxy: false })],
    ['a form', () => axios.post(url, new URLSearchParams(body), { headers, proxy: false })],
    [
      'basic authentication',
      () => axios.get(url, { auth: { username: 'ada', password: 'hush' }, proxy: false }),
    ],
    ['no redirects', () => axios.post(url, body, { headers, maxRedirects: 0, proxy: false })],
  ])('of Axios, with %s', async (_how, send) => {
    const error = await send().catch(error => error)
    expect(inspected(error)).toMatch(LEAK)
    expectClean(linesOf('err', error, AXIOS), kept)
  })

  test('of Axios has a request with no raw copy of a header that is masked in its config', async () => {
    const error = await axios
      .get(url, { headers: { 'X-Key': 'hush-key' }, proxy: false })
      .catch(error => error)
    expect(inspected(censor(error, ['config.headers.X-Key']).request)).not.toContain('hush-key')
  })

  test.each([
    ['a token and a body', () => got.post(url, { headers, json: body, retry: { limit: 0 } })],
    ['basic authentication', () => got(withPassword, { retry: { limit: 0 } })],
  ])('of got, with %s', async (_how, send) => {
    const error = await send().catch(error => error)
    expectClean(linesOf('err', error, GOT), kept)
    const result = censor(error, GOT)
    expect([result.code, result.response?.statusCode]).toEqual([error.code, error.response?.statusCode])
    expect(inspected(result.response?.headers)).not.toMatch(LEAK)
  })

  test.each([
    ['fetch', fetch, Request],
    ['node-fetch', nodeFetch, NodeFetchRequest],
  ])('of %s', async (_client, send, Request) => {
    const request = new Request(url, { headers })
    const outcome = await send(request).catch(error => error)
    const err = Object.assign(new Error('sync failed', { cause: outcome }), { request, outcome })
    expect(inspected(err)).toMatch(LEAK)
    expectClean(linesOf('err', err, SECRETS), /sync failed|outcome/)
    expect(inspected(censor(err, SECRETS))).toMatch(kept)
  })
})

test("an error shows nothing of the agent's other requests, sent or waiting", async () => {
  const httpAgent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  const client = axios.create({ httpAgent, proxy: false })
  const error = await client.get(REFUSING).catch(error => error)
  const others = [1, 2].map(() =>
    http.request(`${REFUSING}/slow`, { agent: httpAgent, method: 'POST', headers: { 'X-Other': 'hush' } }),
  )
  for (const other of others) other.on('error', () => {}).end('sent')
  await once(refusing, 'request')
  expectClean(linesOf('err', error, AXIOS), /401/)
  expectClean(linesOf('waiting', others[1], ['x-other']), /POST|x-other/)
  for (const other of others) other.destroy()
  httpAgent.destroy()
})

test('fetch quotes a URL with a password in its message', async () => {
  const error = await fetch(CLOSED.replace('//', '//ada:hush@')).catch(error => error)
  expect(censor(error, SECRETS).message).toContain('ada:***@')
  expectClean(linesOf('err', error, SECRETS), /err/)
})

describe('an Express request', () => {
  const app = handler => express().use(express.json()).post('/orders', handler)

  test('is logged with its address and its other headers', async () => {
    const lines = await inHandler(app, request => linesOf('req', request, SECRETS), POST)
    expectClean(lines, /application\/json/)
    for (const name of Object.keys(lines).filter(name => name.startsWith('pino'))) {
      expect(JSON.parse(lines[name]).req).toMatchObject({
        method: 'POST',
        url: '/orders',
        remoteAddress: '127.0.0.1',
        headers: { authorization: '***', cookie: '***' },
      })
    }
  })

  test.each([
    [['req.headers.authorization', 'req.headers.cookie', 'req.body.password']],
    [['req.headers', 'req.body']],
    [[path('req', 'headers'), path('req', 'body')]],
    [[jsonPath("$..['authorization', 'cookie', 'password']")]],
  ])('keeps no raw copy of what %s names', async targets => {
    const result = await inHandler(app, req => censor({ req }, targets), POST)
    expect(JSON.stringify(result) + inspected(result)).not.toMatch(LEAK)
    expect([result.req.method, result.req.ip]).toEqual(['POST', '127.0.0.1'])
  })

  test('has a response, whose headers can still be read', async () => {
    const lines = await inHandler(
      app,
      (_request, response) => linesOf('res', response.cookie('id', 'hush').writeHead(201), SECRETS),
      POST,
    )
    expectClean(lines, /201/)
    expect(JSON.parse(lines['pino, before its serializers']).res).toEqual({
      statusCode: 201,
      headers: { 'x-powered-by': 'Express', 'set-cookie': '***' },
    })
  })

  test('may have a body of any depth', async () => {
    const body = `${'{"a":'.repeat(600)}{"password":"hush"}${'}'.repeat(600)}`
    const lines = await inHandler(app, request => linesOf('body', request.body, SECRETS), { ...POST, body })
    expectClean(lines, /"a"|a:/)
    expect(lines['pino, before its serializers']).toContain('[Too deep]')
  })
})

test('a header that is sent twice is masked twice', async () => {
  const server = http.createServer()
  const headers = ['Host', 'shop', 'X-Key', 'hush 1', 'x-key', 'hush 2']
  http
    .request(await listening(server), { headers })
    .on('error', () => {})
    .end()
  const [req] = await once(server, 'request')
  expect(censor({ req }, ['req.headers.x-key']).req.rawHeaders.slice(0, 6)).toEqual(
    headers.map(text => text.replace(/hush.*/, '***')),
  )
  stop(server)
})

test('a message with no socket is shared, masked again alike, and has raw headers that a lens can name', () => {
  const request = Object.assign(new http.IncomingMessage(null), { rawHeaders: ['X-Key', 'hush'] })
  const response = new http.OutgoingMessage().setHeader('X-Key', 'hush')
  const data = { request, response }
  expect(censor(data, ['token'])).toBe(data)
  const masked = censor(data, ['x-key'])
  expect([masked.request.rawHeaders, masked.response.getHeader('x-key')]).toEqual([['X-Key', '***'], '***'])
  expect(inspected(censor(masked, ['x-key']))).toBe(inspected(masked))
  expect(censor(request, [path('rawHeaders')]).rawHeaders).toBe('***')
})

test('an HTTP/2 request and its response', async () => {
  const server = http2.createServer()
  const session = http2.connect(await listening(server))
  session.request({ ':path': '/orders', authorization: 'Bearer hush' }).resume()
  const [request, response] = await once(server, 'request')
  response.setHeader('set-cookie', 'id=hush')
  const lines = linesOf('req', request, SECRETS)
  expectClean(lines, /orders|req/)
  expect(JSON.parse(lines['pino, before its serializers']).req).toMatchObject({
    url: '/orders',
    remoteAddress: '127.0.0.1',
  })
  expectClean(linesOf('res', response, SECRETS), /res/)
  response.end()
  session.close()
  server.close()
})

describe('Fastify', () => {
  async function linesOfOneRequest(logger, handle) {
    const lines = []
    const app = Fastify({ logger: { ...logger, stream: { write: line => lines.push(line) } } })
    app.register(async plugin => plugin.post('/orders', handle))
    const reply = await fetch(`${await app.listen({ port: 0, host: '127.0.0.1' })}/orders`, POST)
    expect([reply.status, await reply.text()]).toEqual([200, 'done'])
    await app.close()
    return lines
  }

  test('logs a request as it does without censor in formatters.log', async () => {
    const formatters = { log: line => censor(line, SECRETS) }
    const lines = await linesOfOneRequest({ formatters }, (request, reply) => {
      reply.header('set-cookie', 'id=hush')
      request.log.info({ request, reply, body: request.body, headers: request.headers }, 'handled')
      return 'done'
    })
    expect(lines.join('')).not.toMatch(LEAK)
    const [, incoming, handled, completed] = lines.map(line => JSON.parse(line))
    expect(incoming.req).toEqual({
      method: 'POST',
      url: '/orders',
      host: expect.stringContaining('127.0.0.1:'),
      remoteAddress: '127.0.0.1',
      remotePort: expect.any(Number),
    })
    expect([handled.body, completed.res]).toEqual([{ name: 'Ada', password: '***' }, { statusCode: 200 }])
  })

  test('has a request that any logger can print, without the server behind it', async () => {
    let lines, byPath, app
    await linesOfOneRequest({}, request => {
      lines = linesOf('req', request, SECRETS)
      byPath = censor(request, ['headers.authorization', 'headers.cookie', 'body.password'])
      app = censor({ app: request.server }, SECRETS).app
      return 'done'
    })
    expectClean({ ...lines, byPath: inspected(byPath) }, /application\/json/)
    expect([byPath.url, byPath.routeOptions.url, app]).toEqual(['/orders', '/orders', '[Server]'])
  })
})

test('live objects print as placeholders, unless no target searches', async () => {
  const socket = new http.Agent().createConnection(refusing.address().port, '127.0.0.1')
  await once(socket, 'connect')
  const [udp, timer] = [createSocket('udp4'), setTimeout(() => {}, 60_000)]
  const live = { socket, udp, agent: http.globalAgent, server: refusing, handle: socket._handle, timer }
  const names = {
    socket: '[Socket]',
    udp: '[Socket]',
    agent: '[Agent]',
    server: '[Server]',
    handle: '[Handle]',
    timer: '[Handle]',
  }
  for (const target of ['token', jsonPath('$..token')])
    expect(JSON.parse(JSON.stringify(censor(live, [target])))).toEqual(names)
  expect(inspect(censor({ socket }, ['token']))).toBe('{ socket: [Socket] }')
  expect(censor(live, ['socket.remoteAddress']).socket.remoteAddress).toBe('***')
  expect(censor(live, [path('user', 'token')])).toBe(live)
  socket.destroy()
  udp.close()
  clearTimeout(timer)
})

test("a class of the user's is not live for its name", () => {
  class Agent {
    token = 'hush'
    listen() {}
  }
  expect(inspect(censor(new Agent(), ['token']))).toBe("Agent { token: '***' }")
})

test('a JSON body in a string is masked field by field, and whole if it is no JSON', () => {
  const inBody = path('body').to(iso(JSON.parse, JSON.stringify), path('password'))
  expect(censor({ body: POST.body }, [inBody]).body).toBe('{"name":"Ada","password":"***"}')
  expect(censor({ body: 'password=hush' }, [inBody]).body).toBe('***')
})

test('a node-fetch Response prints its getters, and not the store behind them', async () => {
  const response = await nodeFetch(REFUSING)
  for (const target of ['cookie', 'headers.set-cookie', path('headers')]) {
    const result = censor(response, [target])
    expect(inspected(result)).not.toMatch(/hush|internals/)
    expect(result.status).toBe(401)
  }
})

describe('Immutable.js', () => {
  const user = { name: 'Ada', password: 'hush' }
  const wide = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`key${i}`, i]))

  test.each([
    ['Map', Immutable.Map(user), 'password'],
    ['a wide Map', Immutable.Map({ ...wide, ...user }), 'password'],
    ['OrderedMap', Immutable.OrderedMap(user), 'password'],
    ['Record', Immutable.Record({ name: '', password: '' })(user), 'password'],
    ['Seq', Immutable.Seq(user), 'password'],
    ['List', Immutable.List([user]), '[0].password'],
    ['Set', Immutable.Set([user]), '[*].password'],
    ['nested collections', Immutable.fromJS({ users: [user] }), 'users[0].password'],
  ])('%s', (_name, data, place) => {
    const text = `data${place.startsWith('[') ? '' : '.'}${place}`
    for (const target of ['password', text, jsonPath(`$.${text}`), jsonPath('$..password')]) {
      const result = censor({ data }, [target])
      expect(JSON.stringify(result)).toBe(JSON.stringify({ data }).replace('hush', '***'))
      expect(inspected(result)).not.toMatch(LEAK)
    }
    expectClean(linesOf('data', data, ['password']), /Ada/)
    expect(censor(data, ['token'])).toBe(data)
  })

  test('a Map prints its entries, and not its nodes', () => {
    expect(inspect(censor(Immutable.Map(user), ['password']))).toBe("Map { name: 'Ada', password: '***' }")
  })
})

test('a ZodError keeps its issues, masked', () => {
  const { error } = z.object({ age: z.number() }).safeParse({ age: 'old' })
  const result = censor(Object.assign(error, { token: 'hush' }), ['token', 'expected'])
  expect(result).toBeInstanceOf(z.ZodError)
  expect(result.issues).toEqual([{ ...error.issues[0], expected: '***' }])
  expect(z.flattenError(result)).toEqual(z.flattenError(error))
  expectClean(linesOf('err', error, ['token']), /expected number/)
})
