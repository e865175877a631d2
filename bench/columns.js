// Lenses as values: eight columns read through a parameter, against a table of hand-written readers.
// Usage: node --disallow-code-generation-from-strings bench/columns.js [--rounds <n>]
import assert from 'node:assert/strict'
import { parseArgs } from 'node:util'
import { loadCompiled } from './lib/build.js'
import { payloads } from './lib/payloads.js'
import { table, times } from './lib/table.js'
import { interleave, median, ratio } from './lib/timing.js'

const TARGET = 1.6

assert.throws(() => new Function(''), EvalError, 'Run Node with --disallow-code-generation-from-strings')
const { values } = parseArgs({ options: { rounds: { type: 'string', default: '21' } } })

const readers = [
  row => row.action,
  row => row.sender?.login,
  row => row.sender?.id,
  row => row.repository?.name,
  row => row.repository?.owner?.login,
  row => row.repository?.license?.key,
  row => row.installation?.id,
  row => row.commits?.[0]?.author?.email,
]

const program = new URL('programs/columns.js', import.meta.url)
// Taken out of their modules, as `readers` is, so that no loop pays for a look-up in a namespace.
const { columns, cell } = (await loadCompiled(program)).module
const { columns: plainColumns, cell: plainCell } = (await loadCompiled(program, { plugin: false })).module

// Each has a loop of its own, so that none meets the others' functions.
const candidates = {
  'hand-written': () => payloads.map(row => readers.map(read => read(row))),
  'compile(), at build time': () => payloads.map(row => columns.map(column => cell(row, column))),
  'without the plugin': () => payloads.map(row => plainColumns.map(column => plainCell(row, column))),
}
for (const run of Object.values(candidates)) assert.deepEqual(run(), candidates['hand-written']())

const timings = interleave(candidates, { rounds: Number(values.rounds) })
const rows = Object.entries(timings).map(([name, rounds]) => [
  name,
  (median(rounds) / payloads.length / readers.length).toFixed(1),
  times(ratio(rounds, timings['hand-written'])),
])
console.log(`Node ${process.versions.node}, ${payloads.length} payloads. The target is ${times(TARGET)}.\n`)
console.log(table(['Eight columns', 'ns a cell', 'Time'], rows))
