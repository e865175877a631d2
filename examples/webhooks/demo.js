// Builds the service with and without the plugin, checks that both answer alike, and times their lens code.
import assert from 'node:assert/strict'
import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { get, parsePath } from 'lensmith'
import { transform } from 'lensmith/compiler'
import { table, times } from '../../bench/lib/table.js'
import { interleave, median, ratio, sink } from '../../bench/lib/timing.js'
import { buildService } from './build.js'
import { deliveries, replay } from './deliveries.js'

async function compareAnswers(compiled, uncompiled) {
  const [ours, theirs] = [await replay(compiled.createService), await replay(uncompiled.createService)]
  assert.deepEqual(ours, theirs, 'The two builds answered differently.')
  assert.deepEqual(new Set(ours.answers.map(({ status }) => status)), new Set([200]))
  const repositories = Object.keys(JSON.parse(ours.state.text)).length
  console.log(`Sent ${ours.answers.length} GitHub payloads to each build over HTTP.`)
  console.log(`The answers are identical, and so is the state of ${repositories} repositories.`)
}

async function showOneCall() {
  const file = fileURLToPath(new URL('src/state.ts', import.meta.url))
  const source = await readFile(file, 'utf8')
  const lenses = await readFile(new URL('src/lenses.ts', import.meta.url), 'utf8')
  const { code } = await transform(source, file)
  const [call] = /exists\(payload, at\.closedIssue\)/.exec(source)
  const [lens] = /const closedIssue = .*/.exec(lenses)
  const [rewritten, name] = /(exists_issue\w*)\(payload.*?\)/.exec(code)
  const [generated] = new RegExp(`^function ${name}\\(.*?^}`, 'ms').exec(code)
  const indent = text => text.replace(/^(?=.)/gm, '    ')
  console.log(`\nThis call\n\n${indent(`${lens}\n${call}`)}\n\nbecomes\n`)
  console.log(indent(`${rewritten}\n\n${generated}`))
}

const events = deliveries.map(({ event, body }) => ({ event, payload: JSON.parse(body) }))

function showReshaping({ toOutgoing, sites }) {
  const changes = sites.filter(site => site.file.endsWith('outgoing.ts') && site.compiled)
  const changed = events.filter(({ payload }) => toOutgoing(payload) !== payload)
  console.log(`\nOne compiled pipe of ${changes.length} changes gives each payload the API's shape.`)
  console.log(`It changed ${changed.length} of the ${events.length}. In a push:\n`)

  const { payload } = events.find(({ event }) => event === 'push')
  const shown = toOutgoing(payload)
  const brief = value => inspect(value, { depth: -1 })
  const rows = ['sender', 'repository.created_at', 'repository.description'].map(field => {
    const read = get(parsePath(field))
    return [field, brief(read(payload)), brief(read(shown))]
  })
  console.log(table(['Field', 'From GitHub', 'In the API'], rows))
}

const JOBS = {
  summarise: ({ summarise }) => {
    for (const { event, payload } of events) sink.value = summarise(event, payload)
  },
  'reshape for the API': ({ toOutgoing }) => {
    for (const { payload } of events) sink.value = toOutgoing(payload)
  },
  'update the state': ({ record, EMPTY }) =>
    events.reduce((state, { event, payload }) => record(state, event, payload), EMPTY),
  'mask addresses': ({ maskAddresses }) => {
    for (const { payload } of events) sink.value = maskAddresses(payload)
  },
}

const allJobs = build => Object.values(JOBS).map(job => job(build))

function showSpeed(compiled, uncompiled) {
  const perPayload = rounds => `${(median(rounds) / events.length / 1000).toFixed(2)} µs`
  const rows = Object.entries({ ...JOBS, 'all four': allJobs }).map(([name, job]) => {
    const { fast, plain } = interleave({ fast: () => job(compiled), plain: () => job(uncompiled) })
    return [name, perPayload(plain), perPayload(fast), times(ratio(plain, fast))]
  })
  console.log('\nThe lens code alone, without HTTP and JSON, per payload (medians of interleaved rounds):\n')
  console.log(table(['Job', 'Uncompiled', 'Compiled', 'Speed-up'], rows))
}

const compiled = await buildService({ compiled: true })
const uncompiled = await buildService({ compiled: false })
const count = compiled.sites.filter(site => site.compiled).length
console.log(
  `Built the webhook service twice. The plugin compiled ${count} of ${compiled.sites.length} sites.`,
)
await compareAnswers(compiled, uncompiled)
showReshaping(compiled)
await showOneCall()
showSpeed(compiled, uncompiled)
