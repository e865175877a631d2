// jsonPath beside the JSONPath libraries, on MDN's browser compatibility data and GitHub's webhook payloads.
import { jsonpath as p3 } from 'json-p3'
import { JSONPath } from 'jsonpath-plus'
import { query } from 'jsonpath-rfc9535'
import { batchOf, checkAgreement } from './lib/batch.js'
import { loadCompiled } from './lib/build.js'
import { DOCUMENTS } from './lib/documents.js'
import { table, times } from './lib/table.js'
import { interleave, ratio } from './lib/timing.js'
import handWritten from './workloads/queries-by-hand.js'

const QUERIES = new URL('workloads/queries.js', import.meta.url)

const PEERS = {
  'json-p3'(text) {
    const prepared = p3.compile(text)
    return data => prepared.query(data).values()
  },
  'jsonpath-plus'(text) {
    // Its filters are JavaScript expressions. It caches both the path and the compiled filter.
    const path = text.replace(/\?(.*?)\]/, (_all, test) => `?(${test.replaceAll('.', '?.')})]`)
    return json => JSONPath({ path, json, eval: 'native' })
  },
  // It has no way to prepare a query.
  'jsonpath-rfc9535': text => data => query(data, text),
}

const compiled = (await loadCompiled(QUERIES)).module.default
const uncompiled = (await loadCompiled(QUERIES, { plugin: false })).module.default

const jobs = compiled.map(({ name, data, lens, run }, i) => {
  const text = JSON.parse(String(lens).slice('jsonPath('.length, -1))
  const workload = { name: `${name}, ${data}`, data: DOCUMENTS[data], unordered: true }
  const peers = Object.entries(PEERS).map(([peer, prepare]) => [peer, prepare(text)])
  const operations = [
    ['compiled', run],
    ['uncompiled', uncompiled[i].run],
    ['by hand', handWritten[workload.name]],
    ...peers,
  ]
  checkAgreement(workload, operations)
  return [
    workload.name,
    Object.fromEntries(operations.map(([who, operation]) => [who, batchOf(operation, workload)])),
  ]
})

const rows = jobs.map(([name, batches]) => {
  // Turns are long enough for several passes over the large document, so that no one is timed on a cold cache alone.
  const timings = interleave(batches, { rounds: 11, turnMs: 60, warmMs: 300 })
  const lead = (peer, ours) => ratio(timings[peer], timings[ours])
  const [fastest] = Object.keys(PEERS).toSorted((a, b) => lead(a, 'compiled') - lead(b, 'compiled'))
  return [name, fastest, ...['by hand', 'compiled', 'uncompiled'].map(ours => times(lead(fastest, ours)))]
})
console.log(table(['Query', 'Fastest peer', 'Lead by hand', 'Compiled lead', 'Uncompiled lead'], rows))
