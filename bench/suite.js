// Usage: node bench/suite.js [--only <pattern>] [--rounds <n>] [--all] [--chart <file.svg>]
import './lib/production.js'
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { bennyRounds } from './lib/benny-rounds.js'
import { byJob, lensCandidate, prepare } from './lib/candidates.js'
import { chart } from './lib/chart.js'
import { bytesPerCall } from './lib/memory.js'
import { candidateTable, summaryTable } from './lib/report.js'
import { interleave, median, ratio } from './lib/timing.js'
import drafts from './peers/drafts.js'
import optics from './peers/optics.js'
import utilities from './peers/utilities.js'
import jit from './workloads/jit.js'

const text = { type: 'string' }
const { values } = parseArgs({
  options: { only: text, rounds: { ...text, default: '11' }, chart: text, all: { type: 'boolean' } },
})

const peers = Object.entries({ ...optics, ...utilities, ...drafts })
const prepared = prepare({
  compiled: (await lensCandidate()).operationFor,
  'compile()': byJob(jit),
  uncompiled: (await lensCandidate({ plugin: false })).operationFor,
  ...Object.fromEntries(peers.map(([name, jobs]) => [name, byJob(jobs)])),
})

const rows = []
for (const { workload, batches } of prepared) {
  if (!new RegExp(values.only ?? '').test(workload.name)) continue
  console.error(workload.name)
  interleave(batches, { rounds: 0, warmMs: 80 })
  const times = await bennyRounds(batches, Number(values.rounds))
  const count = workload.data.length
  const figuresOf = name => ({
    ns: median(times[name]) / count,
    ratio: ratio(times[name], times['hand-written']),
    bytes: bytesPerCall(batches[name], 3) / count,
  })
  const candidates = Object.fromEntries(Object.keys(batches).map(name => [name, figuresOf(name)]))
  rows.push({ name: workload.name, target: workload.target, candidates })
}

console.log(summaryTable(rows))
if (values.all) console.log(`\n${candidateTable(rows)}`)
if (values.chart) writeFileSync(values.chart, chart({ node: process.versions.node, rows }))
