import fc from 'fast-check'
import { exists, get, getAll, locate, path, remove, required, set, star } from 'lensmith'
import { compile } from 'lensmith/jit'
import { jsonPath } from 'lensmith/jsonpath'
import { afterEach, describe, expect, test } from 'vitest'
import { thrown } from '../../core/test/support.js'
import { STEPS } from '../src/budget.js'
import { document, query } from './grammar.js'
import { search } from '../../core/test/search.js'

// The real numbers are tried in test/adapters/strangers.test.ts. Here the budget is made small.
const REAL = { ...STEPS }
afterEach(() => Object.assign(STEPS, REAL))

const nested = (depth, wrap, leaf = 1) => (depth === 0 ? leaf : wrap(nested(depth - 1, wrap, leaf)))

function isWithin(steps, run) {
  Object.assign(STEPS, { atLeast: steps, perValue: 0, perCharacter: 0 })
  try {
    run()
    return true
  } catch (error) {
    if (error.code !== 'limit') throw error
    return false
  }
}

/** The smallest budget that `run` stays within. */
function stepsOf(run) {
  let [low, high] = [0, 1]
  while (!isWithin(high, run)) high *= 2
  while (low < high) {
    const middle = (low + high) >> 1
    if (isWithin(middle, run)) high = middle
    else low = middle + 1
  }
  return low
}

test.each([
  '$.a[0].b',
  '$..*',
  '$..a',
  "$..['a','b']",
  '$.*.*[1:].*',
  "$[*]['a','b','c']",
  '$..[?@.a > $.b && length(@.b) < 3]',
  '$[?@.a == @.b || count(@.*) > count($..*)]',
  '$..[?match(@.b, "[a-z]{1,255}")]',
])('%s is not counted', text => {
  // lensmith-runtime
  expect(stepsOf(() => getAll([{ a: [{ b: 'x' }], b: 'xy' }], jsonPath(text)))).toBe(0)
})

describe('the budget ends', () => {
  const [lists, objects] = [nested(12, x => [x]), nested(40, a => ({ a }))]
  const [long, wide] = [
    'a'.repeat(5000),
    Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`k${i}`, i])),
  ]
  const again = leaf => nested(9, x => [x], leaf)
  const AGAIN = `$${'[0,0]'.repeat(8)}`
  const ring = []
  ring.push(ring, ring)

  test.each([
    ['unions', `$${'[0,-1,0]'.repeat(11)}`, lists],
    ['unions that lead nowhere', `$${'[*,*,*]'.repeat(11)}.nope`, lists],
    ['searches in a row', '$..a..a..a..a..a.nope', objects],
    ['searches inside filters', '$..[?@..[?@..[?@..[?@..nope]]]]', objects],
    ['a count', `$[?count(@${'[0,0,0]'.repeat(11)}) == 0]`, lists],
    ['a part that is worked out once', `$[?$${'[0,0,0]'.repeat(11)}.nope]`, lists],
    ['wildcards over a cycle', `$${'.*'.repeat(40)}.nope`, ring],
    ['a long filter', `$[?${Array(500).fill('@ == 1').join('||')}]`, Array(500).fill(0)],
    ['lengths', `${AGAIN}[?length(@) == 0]`, again(long)],
    ['comparisons of strings', `${AGAIN}[?@[0] < @[1]]`, again([long, long])],
    ['comparisons of what holds strings', `${AGAIN}[?@[0] != @[1]]`, again([[long], [long]])],
    ['comparisons with one wide object', '$.rows[?@ == $.wide]', { wide, rows: Array(500).fill({}) }],
    ['a first child of a wide object', `${AGAIN}[?!@.*]`, again(wide)],
    ['patterns on one text', '$.all[?search($.long, @)]', { long, all: Array(200).fill('b') }],
    ['building patterns', '$[?match("", @)]', Array.from({ length: 500 }, (_, i) => `${i}{90}`)],
    ['a large pattern', '$[?search(@, "a{4000}b")]', [long]],
  ])('%s', (_name, text, data) => {
    STEPS.atLeast = 10_000
    for (const lens of [jsonPath(text), compile(jsonPath(text))]) {
      // lensmith-runtime
      for (const run of [() => getAll(data, lens), () => locate(data, lens), () => set(data, lens, 0)]) {
        expect(thrown(run)).toMatchObject({ code: 'limit', message: expect.stringContaining('more steps') })
      }
    }
  })

  test('a literal query at the same step', () => {
    const twice = jsonPath('$[0,0][0,0][0,0]')
    // Eight nodes are selected at four steps each, and a write lists the three keys of each.
    expect([stepsOf(() => get(lists, twice)), stepsOf(() => remove(lists, twice))]).toEqual([32, 56])
  })

  test('a write that lists long locations', () => {
    const deep = nested(400, x => [x], Array(1000).fill(0))
    STEPS.atLeast = 10_000
    expect(get(deep, jsonPath('$..*')).length).toBe(1400)
    expect(thrown(() => set(deep, jsonPath('$..*'), 1)).code).toBe('limit')
  })
})

test('the budget grows with the data, and each start has its own', () => {
  const rows = Array.from({ length: 2000 }, (_, b) => ({ a: { b } }))
  STEPS.atLeast = 0
  expect(get(rows, jsonPath('$..a..b')).length).toBe(2000)
  expect(stepsOf(() => get([[1], [2], [3]], star().to(jsonPath('$[0,0]'))))).toBe(8)
})

test('each item may bring a pattern of its own, but not have it built again and again', () => {
  const rules = Array.from({ length: 300 }, (_, i) => ({ text: `id-${i}`, pattern: `[a-z]{2}-${i}` }))
  STEPS.atLeast = 0
  expect(get(rules, jsonPath('$[?match(@.text, @.pattern)]')).length).toBe(300)
  expect(thrown(() => get([rules], jsonPath('$[0,0,0,0,0,0][?match(@.text, @.pattern)]'))).code).toBe('limit')
})

test('generated code spends exactly what the interpreter does', () => {
  // lensmith-runtime
  const verbs = [getAll, exists, locate, remove, (data, lens) => set(data, lens, 0)]
  const around = [lens => lens, lens => lens.to(path('a')), lens => required(path()).to(lens)]
  let counted = 0
  const property = fc.property(
    query,
    document,
    fc.constantFrom('$', '$..*', '$[0,0,0,0,0,0]', '$[0,0]..*..*'),
    fc.constantFrom(...verbs),
    fc.constantFrom(...around),
    ({ text }, value, start, verb, place) => {
      const [lens, data] = [place(jsonPath(start + text.slice(1))), [value, [value]]]
      const generated = compile(lens)
      const steps = stepsOf(() => verb(data, lens))
      expect(stepsOf(() => verb(data, generated))).toBe(steps)
      if (steps > 0) counted++
    },
  )
  fc.assert(property, search(80))
  expect(counted).toBeGreaterThan(30)
})
