import { deepStrictEqual } from 'node:assert'
import { sink } from './timing.js'

let serial = 0

/**
 * A function that runs `operation` on every item of `data`. Each result escapes, but is not held on to, which
 * would time the collector. With `chained`, each is the next batch's input instead.
 * Every batch is compiled from its own source, so no two share an inline cache.
 */
export function batchOf(operation, { data, chained }) {
  const source = `return function batch${serial++}() {
    for (let i = 0; i < data.length; i++) ${chained ? 'data[i]' : 'sink.value'} = operation(data[i])
  }`
  return new Function('operation', 'data', 'sink', source)(operation, [...data], sink)
}

/** Throws unless every operation gives what the first does. */
export function checkAgreement({ name: workload, data, unordered }, operations) {
  const resultsOf = operation => data.map(item => (unordered ? operation(item).toSorted() : operation(item)))
  const [[first, expected], ...others] = operations.map(([name, operation]) => [name, resultsOf(operation)])
  for (const [name, actual] of others)
    deepStrictEqual(actual, expected, `${workload}: ${name} disagrees with ${first}`)
}
