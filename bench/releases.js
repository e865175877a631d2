// Traversals and queries against an earlier commit, in one process. By default that is the first release.
// Usage: node bench/releases.js [--commit <hash>] [--only <pattern>]
import './lib/production.js'
import { parseArgs } from 'node:util'
import { batchOf, checkAgreement } from './lib/batch.js'
import { loadCompiled } from './lib/build.js'
import { DOCUMENTS } from './lib/documents.js'
import { checkOut } from './lib/release.js'
import { table, times } from './lib/table.js'
import { interleave, ratio } from './lib/timing.js'
import { workloads } from './workloads/index.js'

const { values } = parseArgs({
  options: { commit: { type: 'string', default: '3fc38ac' }, only: { type: 'string', default: '' } },
})
const release = checkOut(values.commit)

/** Each job's operation, by name. */
async function operations(options) {
  const load = async file =>
    (await loadCompiled(new URL(`workloads/${file}`, import.meta.url), options)).module.default
  const queries = (await load('queries.js')).map(({ name, data, run }) => [
    `JSONPath ${name}, ${data}`,
    { run, data: DOCUMENTS[data] },
  ])
  const traversals = Object.entries(await load('traversals.js')).map(([name, run]) => [
    name,
    { run, data: workloads.find(workload => workload.name === name).data },
  ])
  return new Map([...traversals, ...queries])
}

const builds = []
for (const plugin of [true, false])
  builds.push([await operations({ plugin }), await operations({ plugin, release })])

const jobs = [...builds[0][0]].map(([name, { data }]) => {
  const workload = { name, data }
  const pairs = builds.map(([now, then]) => ({ now: now.get(name).run, then: then.get(name).run }))
  checkAgreement(workload, pairs.flatMap(Object.entries))
  return [
    name,
    pairs.map(({ now, then }) => ({ now: batchOf(now, workload), then: batchOf(then, workload) })),
  ]
})

const rows = jobs
  .filter(([name]) => name.match(values.only))
  .map(([name, pairs]) => [
    name,
    ...pairs.map(batches => {
      const { now, then } = interleave(batches, { rounds: 31, turnMs: 20, warmMs: 300 })
      return times(ratio(now, then))
    }),
  ])
console.log(`Node ${process.versions.node}. Time as a multiple of ${values.commit}.\n`)
console.log(table(['Workload', 'Compiled', 'Uncompiled'], rows))
