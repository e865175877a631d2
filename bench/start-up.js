// What loading each entry adds to the start of a process, against Immer.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { table, times } from './lib/table.js'
import { median, ratio } from './lib/timing.js'

const ROUNDS = Number(process.env.ROUNDS ?? 31)
const PACKAGES = [
  'immer',
  'lensmith',
  'lensmith/internal',
  'lensmith/deep',
  'lensmith/jit',
  'lensmith/jsonpath',
]
const FORMATS = {
  import: { type: 'module', load: name => `await import('${name}')` },
  require: { type: 'commonjs', load: name => `require('${name}')` },
}

/** In milliseconds, measured inside a new process. */
function timeToLoad(name, { type, load }) {
  const script = `const start = performance.now(); ${load(name)}; console.log(String(performance.now() - start))`
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, '--eval', script], { cwd }))
}

function column(format) {
  const rounds = Array.from({ length: ROUNDS }, () => PACKAGES.map(name => timeToLoad(name, format)))
  const timings = PACKAGES.map((_name, i) => rounds.map(round => round[i]))
  return timings.map(own => [`${median(own).toFixed(1)} ms`, times(ratio(own, timings[0]))])
}

const columns = Object.values(FORMATS).map(column)
console.log(`Node ${process.versions.node}, medians of ${ROUNDS} interleaved rounds\n`)
console.log(
  table(
    ['Entry', ...Object.keys(FORMATS).flatMap(format => [format, 'Against Immer'])],
    PACKAGES.map((name, i) => [name, ...columns.flatMap(cells => cells[i])]),
  ),
)
