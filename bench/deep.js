// lensmith/deep beside the usual tool for each job, on GitHub's webhook payloads, and at growing sizes.
import assert from 'node:assert/strict'
import deepmerge from '@fastify/deepmerge'
import redact from '@pinojs/redact'
import { parsePath } from 'lensmith'
import { censor, decodeForm, diff, encodeForm, merge, patch } from 'lensmith/deep'
import microdiff from 'microdiff'
import qs from 'qs'
import { bytesPerCall } from './lib/memory.js'
import { payloads } from './lib/payloads.js'
import { table, times } from './lib/table.js'
import { interleave, median, ratio } from './lib/timing.js'

const reparsed = value => JSON.parse(JSON.stringify(value))

/** Neighbours are mostly deliveries of one event, so they overlap as two versions of a record do. */
const neighbours = payloads.slice(1).map((payload, i) => [payloads[i], payload])
const oneEdit = payloads.map(payload => [payload, { ...reparsed(payload), action: 'replayed' }])
const queries = payloads.map(payload => encodeForm(payload))

const SECRETS = ['sender.login', 'repository.owner.login', 'installation.id', 'commits[*].author.email']
const secretLenses = SECRETS.map(text => parsePath(text))
const redactToObject = redact({ paths: SECRETS, censor: '***', serialize: false })
const redactToText = redact({ paths: SECRETS, censor: '***' })
const mergeConcatenating = deepmerge()
const mergeReplacing = deepmerge({ mergeArray: () => (_left, right) => right })
const QS_UNLIMITED = { depth: 32, parameterLimit: Infinity, arrayLimit: 1000 }

/** microdiff pairs array items by position, so its changes differ from ours. Both must lead to `b`. */
function replay(a, changes) {
  const ordered = changes.toSorted((x, y) => (x.type === 'REMOVE') - (y.type === 'REMOVE'))
  const firstRemoval = ordered.findIndex(({ type }) => type === 'REMOVE')
  if (firstRemoval >= 0) ordered.push(...ordered.splice(firstRemoval).reverse())
  const OPS = { CREATE: 'add', REMOVE: 'remove', CHANGE: 'replace' }
  return patch(
    a,
    ordered.map(({ type, path, value }) => ({ op: OPS[type], path, after: value })),
  )
}

const diffing = {
  peer: 'microdiff',
  ours: ([a, b]) => diff(a, b),
  theirs: ([a, b]) => microdiff(a, b, { cyclesFix: false }),
  outcomes: (ours, theirs, [a]) => [patch(a, ours), replay(a, theirs)],
}

const JOBS = {
  'merge, arrays replaced': {
    peer: '@fastify/deepmerge',
    inputs: neighbours,
    ours: ([a, b]) => merge(a, b),
    theirs: ([a, b]) => mergeReplacing(a, b),
  },
  'merge, arrays joined': {
    peer: '@fastify/deepmerge',
    inputs: neighbours,
    ours: ([a, b]) => merge(a, b, { arrays: 'concat' }),
    theirs: ([a, b]) => mergeConcatenating(a, b),
  },
  'diff, neighbours': { ...diffing, inputs: neighbours },
  'diff, one edit': { ...diffing, inputs: oneEdit },
  'censor four paths': {
    peer: '@pinojs/redact',
    inputs: payloads,
    ours: payload => censor(payload, secretLenses),
    theirs: redactToObject,
    // The peer adds a `restore` method to its result.
    outcomes: (ours, theirs) => [ours, reparsed(theirs)],
  },
  'censor four paths, to JSON': {
    peer: '@pinojs/redact',
    inputs: payloads,
    ours: payload => JSON.stringify(censor(payload, secretLenses)),
    theirs: redactToText,
  },
  decodeForm: {
    peer: 'qs',
    inputs: queries.filter((_query, i) => i % 8 === 0),
    ours: query => decodeForm(query),
    theirs: query => qs.parse(query, QS_UNLIMITED),
  },
}

function againstPeer([job, { peer, inputs, ours, theirs, outcomes = (...both) => both }]) {
  for (const input of inputs) {
    const [mine, other] = outcomes(ours(input), theirs(input), input)
    assert.deepEqual(mine, other, `${job}: lensmith and ${peer} disagree`)
  }
  const runs = {
    ours: () => inputs.map(input => ours(input)),
    theirs: () => inputs.map(input => theirs(input)),
  }
  const timings = interleave(runs)
  const microseconds = rounds => (median(rounds) / inputs.length / 1000).toFixed(1)
  return [
    job,
    peer,
    microseconds(timings.ours),
    microseconds(timings.theirs),
    times(ratio(timings.ours, timings.theirs)),
    times(bytesPerCall(runs.ours, 2) / bytesPerCall(runs.theirs, 2)),
  ]
}

/** `count` payloads under one object. The same few repeat, so that each size has the same mix. */
function batch(count, offset = 0) {
  const entries = Array.from({ length: count }, (_, i) => [`d${i}`, payloads[(i % 20) * 16 + offset]])
  return reparsed(Object.fromEntries(entries))
}

const numbers = (count, start) => Array.from({ length: count }, (_, i) => start + i)
const rows = (count, start) => numbers(count, start).map(id => ({ id, name: `row ${id}` }))
const bound =
  (run, ...inputs) =>
  () =>
    run(...inputs)

/** Each is the smaller size, its unit, and a function that prepares a run of any size. */
const GROWING = {
  merge: [40, 'payloads', n => bound(merge, batch(n), batch(n, 1))],
  diff: [40, 'payloads', n => bound(diff, batch(n), batch(n, 1))],
  'censor by key': [40, 'payloads', n => bound(censor, batch(n), ['email', 'token'])],
  decodeForm: [20, 'payloads', n => bound(decodeForm, encodeForm(batch(n)))],
  'diff, unrelated numbers': [10_000, 'items', n => bound(diff, numbers(n, 0), numbers(n, n))],
  'diff, unrelated objects': [10_000, 'items', n => bound(diff, rows(n, 0), rows(n, n))],
  'diff, reversed': [10_000, 'items', n => bound(diff, numbers(n, 0), numbers(n, 0).reverse())],
  'patch, emptying from the front': [
    10_000,
    'items',
    n => bound(patch, numbers(n, 0), diff(numbers(n, 0), [])),
  ],
}

function atTenTimes([job, [size, unit, prepare]]) {
  const runs = { small: prepare(size), large: prepare(size * 10) }
  const { small, large } = interleave(runs, { rounds: 7, turnMs: 40 })
  return [
    job,
    `${(size * 10).toLocaleString('en')} ${unit}`,
    (median(large) / 1e6).toFixed(1),
    times(ratio(large, small)),
    times(bytesPerCall(runs.large, 1) / bytesPerCall(runs.small, 1)),
  ]
}

console.log(`Node ${process.versions.node}, ${payloads.length} payloads. Below 1x, lensmith is ahead.\n`)
console.log(
  table(
    ['Job', 'Peer', 'lensmith µs', 'Peer µs', 'Time', 'Allocation'],
    Object.entries(JOBS).map(againstPeer),
  ),
)
console.log('\nAgainst a tenth of the size. Linear growth is 10x.\n')
console.log(table(['Job', 'Size', 'ms', 'Time', 'Allocation'], Object.entries(GROWING).map(atTenTimes)))
