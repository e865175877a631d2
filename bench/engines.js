// Compiled and uncompiled code against hand-written code, without the peers, on whichever engine runs this file.
// Usage: node bench/engines.js [--only <pattern>] [--crowded]
import './lib/production.js'
import { parseArgs } from 'node:util'
import { lensCandidate, prepare } from './lib/candidates.js'
import { table, times } from './lib/table.js'
import { interleave, median, ratio } from './lib/timing.js'

const { values } = parseArgs({ options: { only: { type: 'string' }, crowded: { type: 'boolean' } } })
const compiled = await lensCandidate({ crowded: values.crowded })
const uncompiled = await lensCandidate({ crowded: values.crowded, plugin: false })
const prepared = prepare(
  { compiled: compiled.operationFor, uncompiled: uncompiled.operationFor },
  values.only,
)

const rows = prepared.map(({ workload, batches }) => {
  const timings = interleave(batches, { turnMs: 5 })
  const hand = timings['hand-written']
  const nanoseconds = Math.round(median(hand) / workload.data.length).toLocaleString('en')
  return [
    workload.name,
    nanoseconds,
    times(ratio(timings.compiled, hand)),
    times(ratio(timings.uncompiled, hand)),
  ]
})
console.log(process.versions.bun ? `Bun ${process.versions.bun}\n` : `Node ${process.versions.node}\n`)
console.log(table(['Workload', 'By hand, ns', 'Compiled', 'Uncompiled'], rows))
