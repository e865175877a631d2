// Fails if the fast path is lost. `--no-plugin` shows that it can.
import './lib/production.js'
import { parseArgs } from 'node:util'
import { lensCandidate, prepare } from './lib/candidates.js'
import { measureSizes } from './lib/sizes.js'
import { table, times } from './lib/table.js'
import { interleave, median, ratio } from './lib/timing.js'
import { countInstantiations } from './types/counts.js'

/** The most that compiled code may take, as a multiple of hand-written code: between it and what it is without the fast path. */
const CEILINGS = {
  'read, small': 4.5,
  'read, payloads': 2.4,
  'read, run-time key': 2.4,
  'read, ten keys': 4.5,
  'pick, small': 3,
  'set, small': 2.4,
  'over, small': 2.4,
  'set, payloads': 0.5,
  'five changes, board': 1.7,
  'five changes, lone keys': 1.7,
  'four changes, 100 rows': 2.4,
  'remove, small': 2,
  'filtered collect, 100': 1,
  'filtered update, 100': 2,
  'descendants, payloads': 1.05,
}

const { values } = parseArgs({ options: { 'no-plugin': { type: 'boolean' } } })
const plugin = !values['no-plugin']
const { sites, operationFor } = await lensCandidate({ plugin })
const prepared = prepare({ compiled: operationFor })

const compiled = sites.filter(site => site.compiled).length
const checks = [
  ['sites compiled', compiled, sites.length, compiled >= prepared.length && compiled === sites.length],
]

for (const { name, bytes, budget, problem } of await measureSizes({ plugin })) {
  checks.push([problem ? `${name}: ${problem}` : name, `${bytes} bytes`, budget ?? '', !problem])
}

for (const [name, count, limit] of countInstantiations()) checks.push([name, count, limit, count <= limit])

for (const [name, ceiling] of Object.entries(CEILINGS)) {
  const { batches } = prepared.find(({ workload }) => workload.name === name)
  const measure = () => {
    const timings = interleave(batches, { rounds: 41 })
    return ratio(timings.compiled, timings['hand-written'])
  }
  const first = measure()
  // A busy second can spoil one measurement, so a row fails on the median of five.
  const slowdown = first <= ceiling ? first : median([first, measure(), measure(), measure(), measure()])
  checks.push([name, times(slowdown), times(ceiling), slowdown <= ceiling])
}

console.log(
  table(
    ['Check', 'Measured', 'Limit', ''],
    checks.map(row => row.with(3, row[3] ? 'ok' : 'FAILED')),
  ),
)
process.exitCode = checks.every(row => row[3]) ? 0 : 1
