// How the time of each job grows from one size to ten times that size.
// Each file in growth/ exports its jobs by default, as `[{ name, size, prepare: n => () => result }]`.
// A job whose result is a promise says `isAsync: true`.
// An argument runs only the jobs whose name holds it.
import { readdirSync } from 'node:fs'
import { table, times } from './lib/table.js'
import { interleave, interleaveAsync, median, ratio } from './lib/timing.js'

const folder = new URL('growth/', import.meta.url)
const files = readdirSync(folder).filter(file => file.endsWith('.js'))
const modules = await Promise.all(files.sort().map(file => import(new URL(file, folder))))
const jobs = modules
  .flatMap(module => module.default)
  .filter(({ name }) => name.includes(process.argv[2] ?? ''))

async function atTenTimes({ name, size, prepare, isAsync }) {
  const runs = { small: prepare(size), large: prepare(size * 10) }
  const { small, large } = await (isAsync ? interleaveAsync : interleave)(runs, {
    rounds: 5,
    turnMs: 20,
    warmMs: 50,
  })
  return [
    name,
    (size * 10).toLocaleString('en'),
    (median(large) / 1e6).toFixed(1),
    times(ratio(large, small)),
  ]
}

const rows = []
for (const job of jobs) rows.push(await atTenTimes(job))
console.log(`Node ${process.versions.node}. Against a tenth of the size, linear growth is 10x.\n`)
console.log(table(['Job', 'Size', 'ms', 'Growth'], rows))
