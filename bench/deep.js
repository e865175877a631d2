// lensmith/deep beside the usual tool for each job, on GitHub's webhook payloads.
// An argument runs only the jobs whose name holds it.
import assert from 'node:assert/strict'
import deepmerge from '@fastify/deepmerge'
import redact from '@pinojs/redact'
import fastJsonPatch from 'fast-json-patch'
import { parsePath } from 'lensmith'
import { censor, decodeForm, diff, encodeForm, jsonPatch, merge, patch } from 'lensmith/deep'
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

const patching = {
  peer: 'fast-json-patch',
  ours: ([data, operations]) => jsonPatch(data, operations),
  // The last argument has it leave the input alone. It is spared validating the operations.
  theirs: ([data, operations]) => fastJsonPatch.applyPatch(data, operations, false, false).newDocument,
}
const withOperations = ([a, b]) => [a, fastJsonPatch.compare(a, b)]
const guardedEdits = payloads
  .filter(({ repository, sender }) => repository?.owner?.login && sender)
  .map(payload => [
    payload,
    [
      { op: 'test', path: '/repository/id', value: payload.repository.id },
      { op: 'replace', path: '/repository/owner/login', value: 'eve' },
      { op: 'add', path: '/labels', value: ['seen'] },
      { op: 'copy', from: '/sender/login', path: '/repository/editor' },
      { op: 'move', from: '/sender', path: '/actor' },
    ],
  ])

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
  'jsonPatch, one edit': { ...patching, inputs: oneEdit.map(withOperations) },
  'jsonPatch, five operations': { ...patching, inputs: guardedEdits },
  'jsonPatch, neighbours': { ...patching, inputs: neighbours.map(withOperations) },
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

console.log(`Node ${process.versions.node}, ${payloads.length} payloads. Below 1x, lensmith is ahead.\n`)
console.log(
  table(
    ['Job', 'Peer', 'lensmith µs', 'Peer µs', 'Time', 'Allocation'],
    Object.entries(JOBS)
      .filter(([job]) => job.includes(process.argv[2] ?? ''))
      .map(againstPeer),
  ),
)
