// Fused changes do what they would do one by one: in value, in sharing, in errors and in what callbacks see.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyData, deepFreeze, json, lensSource, PRELUDE, wideData } from '../../core/test/arbitraries.js'
import { describeValue, identities } from './support/describe.js'
import { bothWays, load, RUNS, SEED } from './support/run.js'

const often = (weight, arbitrary) => ({ weight, arbitrary })

// `p` and `q` are run-time keys, which often turn out equal to each other or to a literal one.
const key = fc.oneof(
  often(10, fc.constantFrom("'a'", "'a'", "'b'", 'p', 'q', '0')),
  fc.constantFrom("'c'", '-1', "'0'", "'__proto__'"),
)
const tail = fc.oneof(
  often(8, fc.constant('')),
  often(
    3,
    fc
      .constantFrom(
        'star()',
        'some()',
        'filtering(v => (look(v), true))',
        'iso(look, v => v)',
        "required(path('a'))",
      )
      .map(step => `.to(${step})`),
  ),
  lensSource
    .filter(source => source.length < 60 && !source.includes('debug'))
    .map(source => `.to(${source})`),
)
const lens = fc
  .tuple(fc.array(key, { minLength: 1, maxLength: 3 }), tail)
  .map(([keys, rest]) => `path(${keys.join(', ')})${rest}`)
const value = fc.constantFrom('1', "'new'", 'undefined', 'stored', 'stored')
const callback = fc.constantFrom(
  'see',
  'v => [see(v)]',
  'v => ({ a: see(v), b: v })',
  'v => (see(v), stored)',
)
const call = fc
  .oneof(
    often(4, fc.tuple(fc.constantFrom('set', 'set', 'forceSet'), lens, value)),
    often(3, fc.tuple(fc.constant('over'), lens, callback)),
    fc.tuple(fc.constant('forceOver'), lens, callback, value),
    often(2, fc.tuple(fc.constant('remove'), lens)),
  )
  .map(([verb, ...args]) => `${verb}(${args.join(', ')})`)
const change = fc.oneof(
  often(12, call),
  call.map(code => `p === q && ${code}`),
  fc.tuple(call, call).map(([a, b]) => `p === 'a' ? ${a} : ${b}`),
  fc.constant('see'),
)

const full = depth =>
  depth === 0
    ? fc.nat(2)
    : fc.oneof(
        often(
          4,
          fc.record(
            { a: full(depth - 1), b: full(depth - 1), 0: full(depth - 1) },
            { noNullPrototype: true },
          ),
        ),
        fc.tuple(full(depth - 1)),
      )
const data = fc.oneof(often(16, full(3).map(deepFreeze)), often(4, json), often(4, anyData), wideData)
const runTimeKey = fc.constantFrom('a', 'a', 'a', 'b', 'b', 0, '0', -1, '__proto__', 'constructor', 'length')

function observe(run, input, p, q) {
  const stored = deepFreeze({ a: { a: 1 }, b: [2] })
  const ids = identities([input, stored])
  const calls = []
  // Freezing makes any later write to a value that a callback has seen throw.
  const look = seen => deepFreeze(seen)
  const see = seen => {
    calls.push(describeValue(seen, ids))
    identities(look(seen), ids)
    return seen
  }
  try {
    return { result: describeValue(run(input, p, q, stored, see, look), ids), calls }
  } catch (error) {
    return { error: `${error.name} ${error.code}: ${error.message}`, at: error.at, calls }
  }
}

test('a random update does the same fused as one by one', async () => {
  const samples = fc.array(fc.tuple(data, runTimeKey, runTimeKey), {
    minLength: 1,
    maxLength: 12,
    size: 'max',
  })
  let changed = 0
  const property = fc.asyncProperty(
    fc.array(change, { minLength: 2, maxLength: 6 }),
    samples,
    async (changes, inputs) => {
      const source = `${PRELUDE}\nexport const run = (data, p: PropertyKey, q: PropertyKey, stored, see, look) => update(data, ${changes.join(', ')})`
      const { plain, compiled, sites } = await bothWays(source)
      expect(sites.filter(site => !site.compiled)).toEqual([])
      for (const input of inputs) {
        const expected = observe(plain.run, ...input)
        expect(observe(compiled.run, ...input)).toEqual(expected)
        if (Array.isArray(expected.result)) changed++
      }
    },
  )
  await fc.assert(property, { seed: SEED, numRuns: RUNS / 2 })
  expect(changed).toBeGreaterThan(RUNS)
})

test.each([
  ['literal keys', "set(path('a', 'x'), 1), over(path('a', 'y'), n => n + 1), set(path('b'), 1)"],
  ['a conditional change', "set(path('a', 'x'), 1), p && set(path('a', 'y'), 1)"],
  ['run-time keys that are equal', "set(path(p, 'x'), 1), set(path(q, 'y'), 1), set(path('a', 'z'), 1)"],
  ['a traversal below the keys', "set(path('a', 'x'), 1), set(path('a', 'list').to(star()), 1)"],
])('with %s, each container is copied once', async (_name, changes) => {
  // Copying a copy leaves no trace in the data, so the spreads of the generated code are made to count themselves.
  const { code } = await bothWays(`${PRELUDE}\nexport const run = (data, p, q) => update(data, ${changes})`)
  const counted = load(
    `${code.replaceAll(': { ...', ': { ...void copies.count++, ...')}\nexport const copies = { count: 0 }`,
  )
  const input = { a: { x: 0, y: 0, list: [0] }, b: 0 }
  counted.run(input, 'a', 'a')
  counted.copies.count = 0
  counted.run(input, 'a', 'a')
  expect(counted.copies.count).toBe(2)
})
