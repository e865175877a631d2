// Diffs, patches, forms and JSONPath filters.
import { and, exists, get, path } from 'lensmith'
import { censor, decodeForm, diff, encodeForm, jsonPatch, merge, mergePatch, patch } from 'lensmith/deep'
import { compile } from 'lensmith/jit'
import { jsonPath } from 'lensmith/jsonpath'
import { payloads } from '../lib/payloads.js'

const list = (length, item) => Array.from({ length }, (_, i) => item(i))
const numbers = (count, start = 0) => list(count, i => start + i)
const rows = (count, start = 0) => numbers(count, start).map(id => ({ id, name: `row ${id}` }))

/** `count` payloads under one object. The same few repeat, so that each size has the same mix. */
function batch(count, offset = 0) {
  const entries = list(count, i => [`d${i}`, payloads[(i % 20) * 16 + offset]])
  return JSON.parse(JSON.stringify(Object.fromEntries(entries)))
}

/** Jumps about below `length`, the same on every run. */
const scattered = (i, length) => (i * 7919) % length
const shuffled = items => items.map((_item, i) => items[scattered(i, items.length)])

/** `2 ** levels` paths through `levels` objects. */
const doubled = (levels, leaf) => numbers(levels).reduce(inner => ({ l: inner, r: inner }), leaf)

const adds = (count, position) => list(count, i => ({ op: 'add', path: [position(i)], after: i }))
const belowCount = jsonPath('$[?@.id < count($[*])]')
const bothSides = and(path(0), path(1))

/** `inputsFor` gives the arguments of `run` for a size. */
const job = (name, size, run, inputsFor) => ({
  name,
  size,
  prepare(n) {
    const inputs = inputsFor(n)
    return () => run(...inputs)
  },
})

export default [
  job('merge, payloads', 40, merge, n => [batch(n), batch(n, 1)]),
  job('censor by key, payloads', 40, censor, n => [batch(n), ['email', 'token']]),
  job('decodeForm, payloads', 20, decodeForm, n => [encodeForm(batch(n))]),
  job('diff, payloads', 40, diff, n => [batch(n), batch(n, 1)]),
  job('diff, unrelated numbers', 10_000, diff, n => [numbers(n), numbers(n, n)]),
  job('diff, unrelated objects', 5000, diff, n => [rows(n), rows(n, n)]),
  job('diff, reversed numbers', 10_000, diff, n => [numbers(n), numbers(n).reverse()]),
  job('diff, Sets in different orders', 1000, diff, n => [new Set(rows(n)), new Set(shuffled(rows(n)))]),
  job('diff, levels of shared parts', 26, diff, n => [doubled(n, 1), doubled(n, 1)]),
  job('and, Sets in different orders', 1000, exists, n => [
    [new Set(rows(n)), new Set(shuffled(rows(n)))],
    bothSides,
  ]),
  job('and, levels of shared parts', 26, exists, n => [[doubled(n, 1), doubled(n, 1)], bothSides]),
  job('patch, emptying from the front', 10_000, patch, n => [numbers(n), diff(numbers(n), [])]),
  job('patch, adds at alternating ends', 10_000, patch, n => [[], adds(n, i => (i % 2) * i)]),
  job('patch, adds anywhere', 10_000, patch, n => [[], adds(n, i => scattered(i * i, i + 1))]),
  job('jsonPatch, operations on rows', 10_000, jsonPatch, n => [
    rows(n),
    numbers(n / 5).flatMap(i => [
      { op: 'test', path: '/0/id', value: 0 },
      { op: 'replace', path: `/${1 + scattered(i, n - 1)}/name`, value: 'edited' },
      { op: 'copy', from: `/${i}`, path: '/-' },
      { op: 'move', from: `/${n}`, path: '/1' },
      { op: 'remove', path: `/${n - i}` },
    ]),
  ]),
  job('mergePatch, payloads', 40, mergePatch, n => [batch(n), batch(n, 1)]),
  job('mergePatch, levels of shared parts', 26, mergePatch, n => [doubled(n, 1), doubled(n, 2)]),
  job('JSONPath, count($[*]) in a filter', 1000, get, n => [rows(n), belowCount]),
  job('JSONPath, the same compiled', 1000, get, n => [rows(n), compile(belowCount)]),
]
