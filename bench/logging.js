// What `censor` costs in a logger. With `--check`, each job runs once and nothing is timed.
import assert from 'node:assert/strict'
import Fastify from 'fastify'
import { censor } from 'lensmith/deep'
import pino from 'pino'
import { table, times } from './lib/table.js'
import { interleave, median, ratio } from './lib/timing.js'

const PATHS = ['req.headers.authorization', 'req.headers.cookie', 'user.password', 'card.number']
const WORDS = ['authorization', 'cookie', 'password', 'token']

const HEADERS = {
  host: 'shop.example',
  'user-agent': 'Mozilla/5.0 (X11; Linux x86_64)',
  accept: 'application/json',
  authorization: 'Bearer hush',
  cookie: 'id=hush',
}

/** A new one for each line, as in a service. */
const event = () => ({
  req: { id: 'req-7', method: 'POST', url: '/orders', headers: { ...HEADERS } },
  user: { id: 7, name: 'Ada', password: 'hush', roles: ['admin', 'buyer'] },
  card: { brand: 'visa', number: 'hush' },
  elapsed: 12.5,
})

/** Gives a function that logs one event, and returns the line. */
function lineWith(options) {
  let line
  const logger = pino({ timestamp: false, ...options }, { write: text => (line = text) })
  return () => (logger.info(event(), 'order placed'), line)
}

/** A request that has been answered, on a connection that stays open until `app` closes. */
async function requestTo(app) {
  let seen
  app.post('/orders', request => ((seen = request), 'done'))
  const address = await app.listen({ port: 0, host: '127.0.0.1' })
  const headers = { ...HEADERS, 'content-type': 'application/json' }
  await (
    await fetch(`${address}/orders`, { method: 'POST', headers, body: JSON.stringify(event().user) })
  ).text()
  return seen
}

const redacted = lineWith({ redact: { paths: PATHS, censor: '***' } })
const LINES = {
  'pino line, four path strings': lineWith({ formatters: { log: line => censor(line, PATHS) } }),
  'pino line, a new array of them at each call': lineWith({
    formatters: { log: line => censor(line, [...PATHS]) },
  }),
}
const app = Fastify({ logger: { stream: { write() {} } }, forceCloseConnections: true })
const req = await requestTo(app)
const censorRequest = () => censor({ req }, WORDS)

for (const [job, run] of Object.entries(LINES)) assert.equal(run(), redacted(), `${job}: the lines differ`)
assert.doesNotMatch(JSON.stringify(censorRequest()), /hush/)
assert.equal(censorRequest().req.headers.authorization, '***')

if (!process.argv.includes('--check')) {
  const timings = interleave({ ...LINES, redacted, censorRequest })
  const microseconds = job => (median(timings[job]) / 1000).toFixed(1)
  const rows = Object.keys(LINES).map(job => [
    job,
    microseconds(job),
    microseconds('redacted'),
    times(ratio(timings[job], timings.redacted)),
    '1.5x',
  ])
  rows.push(['a Fastify request, four words', microseconds('censorRequest'), '', '', 'well under 1,000 µs'])
  console.log(`Node ${process.versions.node}\n`)
  console.log(table(['Job', 'lensmith µs', "pino's redact µs", 'Time', 'Target'], rows))
}
await app.close()
