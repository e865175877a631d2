import { workloads } from '../workloads/index.js'
import { batchOf, checkAgreement } from './batch.js'
import { loadCompiled } from './build.js'

const LENSES = new URL('../workloads/lenses.js', import.meta.url)
const HAND_WRITTEN = new URL('../workloads/hand-written.js', import.meta.url)

// Bundled like the others, because bundling turns `const` into `var`, which the engine treats differently.
const handWritten = (await loadCompiled(HAND_WRITTEN, { plugin: false })).module.default

/** A build's operations by workload. Both builds are bundled alike, so only the plugin differs. */
export async function lensCandidate(options) {
  const { module, sites } = await loadCompiled(LENSES, options)
  return { sites, operationFor: ({ name }) => module.default[name] }
}

/** For a candidate that is a table of jobs. It sits out the jobs that it has no way to do. */
export const byJob = jobs => workload => jobs[workload.job]?.(workload)

/**
 * Each workload with a batch per candidate. All have been checked against hand-written code, and all have been
 * run, so that a generic library has seen many paths and shapes before any is timed.
 */
export function prepare(candidates) {
  const all = { 'hand-written': ({ name }) => handWritten[name], ...candidates }
  const prepared = workloads.map(workload => {
    const operations = Object.entries(all).map(([name, operationFor]) => [name, operationFor(workload)])
    const able = operations.filter(([, operation]) => operation)
    const batches = Object.fromEntries(able.map(([name, operation]) => [name, batchOf(operation, workload)]))
    checkAgreement(workload, able)
    return { workload, batches }
  })
  for (const batch of prepared.flatMap(({ batches }) => Object.values(batches))) {
    for (const end = performance.now() + 10; performance.now() < end;) batch()
  }
  return prepared
}
