// What loading each entry adds to the start of a process, against Immer, and what `register` adds to a service.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { plainColdAndWarm, repeat } from './lib/restarts.js'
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

/** Ten modules of five sites each, and one of lenses. It imports no framework, whose start would hide the cost. */
function service() {
  const lenses = repeat(10, i => `export const lens${i} = path('orders', 'key${i}')`)
  const files = {
    'lenses.js': `import { path } from 'lensmith'\n${lenses}`,
    'main.js': `import 'node:http'\n${repeat(10, i => `import './route${i}.js'`)}`,
  }
  const write = i => `export const write${i} = (state, id) => set(state, path('users', id, 'key${i}'), ${i})`
  for (let i = 0; i < 10; i++) {
    files[`route${i}.js`] = `import { get, path, set } from 'lensmith'
import { lens${i} } from './lenses.js'
export const read = state => get(state, lens${i})
${repeat(4, write)}`
  }
  return files
}

/** In milliseconds, for the whole process. */
function timeToRun(cwd, usesLensmith) {
  const start = performance.now()
  execFileSync(process.execPath, [...(usesLensmith ? ['--import', 'lensmith/register'] : []), 'main.js'], {
    cwd,
  })
  return performance.now() - start
}

const { plain, cold, warm } = plainColdAndWarm('service', service(), ROUNDS, timeToRun)
const starts = { plain, 'register, warm': warm, 'register, cold': cold }
const cells = ([name, own]) => [name, `${median(own).toFixed(0)} ms`, times(ratio(own, plain))]
console.log(
  `\n${table(['A service of 12 modules', 'Start', 'Against plain'], Object.entries(starts).map(cells))}`,
)
