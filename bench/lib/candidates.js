import { fileURLToPath } from 'node:url'
import { workloads } from '../workloads/index.js'
import { crowd } from './application.js'
import { batchOf, checkAgreement } from './batch.js'
import { loadCompiled, scratchModule } from './build.js'
import { payloads } from './payloads.js'

const LENSES = new URL('../workloads/lenses.js', import.meta.url)
const HAND_WRITTEN = new URL('../workloads/hand-written.js', import.meta.url)

// Bundled like the others, because bundling turns `const` into `var`, which the engine treats differently.
const handWritten = (await loadCompiled(HAND_WRITTEN, { plugin: false })).module.default

/**
 * A build's operations by workload. Both builds are bundled alike, so only the plugin differs.
 * With `crowded`, the bundle first runs many other sites on every payload.
 */
export async function lensCandidate({ plugin, crowded } = {}) {
  const entry = crowded
    ? scratchModule(
        'crowded.js',
        `${crowd()}\nexport { default } from ${JSON.stringify(fileURLToPath(LENSES))}`,
      )
    : LENSES
  const { module, sites } = await loadCompiled(entry, { plugin })
  for (let round = 0; crowded && round < 60; round++)
    for (const write of module.crowd) payloads.forEach(write)
  return { sites, operationFor: ({ name }) => module.default[name] }
}

/** For a candidate that is a table of jobs. It sits out the jobs that it has no way to do. */
export const byJob = jobs => workload => jobs[workload.job]?.(workload)

/**
 * Each workload with a batch per candidate. All have been checked against hand-written code, and all have been
 * run, so that a generic library has seen many paths and shapes before any is timed.
 */
export function prepare(candidates, pattern = '') {
  const all = { 'hand-written': ({ name }) => handWritten[name], ...candidates }
  const prepared = workloads
    .filter(({ name }) => name.match(pattern))
    .map(workload => {
      const operations = Object.entries(all).map(([name, operationFor]) => [name, operationFor(workload)])
      const able = operations.filter(([, operation]) => operation)
      const batches = Object.fromEntries(
        able.map(([name, operation]) => [name, batchOf(operation, workload)]),
      )
      for (const [, operation] of able) workload.history?.(operation)
      checkAgreement(workload, able)
      return { workload, batches }
    })
  for (const batch of prepared.flatMap(({ batches }) => Object.values(batches))) {
    for (const end = performance.now() + 10; performance.now() < end;) batch()
  }
  return prepared
}
