// Fused changes do what they would do one by one: in value, in sharing, in errors and in what callbacks see.
import fc from 'fast-check'
import { transform } from 'lensmith/compiler'
import { expect, test } from 'vitest'
import {
  anyData,
  deepFreeze,
  json,
  lensSource,
  List,
  Point,
  PRELUDE,
  wideData,
} from '../../core/test/arbitraries.js'
import { describeError, describeValue, identities } from './support/describe.js'
import { bothWays, load, RUNS, search } from './support/run.js'

const often = (weight, arbitrary) => ({ weight, arbitrary })

// `p` and `q` are run-time keys, which often turn out equal to each other or to a literal one. `u` may be a selector.
const key = fc.oneof(
  often(10, fc.constantFrom("'a'", "'a'", "'b'", 'p', 'q', '0')),
  fc.constantFrom("'c'", '1', '-1', "'0'", "'__proto__'"),
)
const keys = maxLength => fc.array(key, { minLength: 1, maxLength }).map(list => `path(${list.join(', ')})`)
const guard = fc.constantFrom(
  'filtering(v => (look(v), true))',
  'matching({ a: v => (look(v), true) })',
  'matching({})',
  "whereKey(key => key !== 'b' && key !== 1)",
)
const traversal = fc.constantFrom('some()', 'someLast()', 'first()', 'slice(1)', 'all()')
const otherStep = fc.oneof(
  often(
    3,
    fc.constantFrom('iso(look, v => v)', "required(path('a'))", "keyOr('c', stored)", 'index(0)', 'path(u)'),
  ),
  lensSource.filter(source => source.length < 60 && !source.includes('debug')),
)
const concat = (...steps) => fc.tuple(...steps).map(list => `concat(${list.flat().join(', ')})`)

const tail = fc.oneof(
  often(8, fc.constant([])),
  often(4, fc.oneof(fc.constant('star()'), traversal, guard, otherStep)),
)
const alongKeys = concat(fc.oneof(often(12, keys(3)), fc.constant('path(u)')), tail)

/** Lenses that mostly share their first traversal, as the changes of a `pipe` over rows do. */
const throughRows = concat(
  fc.oneof(often(5, fc.constant("path('a')")), fc.constantFrom('path()', 'path(p)', 'path(u)')),
  fc.oneof(often(10, fc.constant('star()')), traversal, keys(1)),
  fc.array(
    fc.oneof(often(10, keys(1)), often(3, fc.constant('star()')), often(2, guard), traversal, otherStep),
    {
      maxLength: 3,
    },
  ),
)

const value = fc.constantFrom('1', "'new'", 'undefined', 'stored', 'stored', 'stored.b')
const fields = fc.constantFrom('{ a: stored }', '{ b: 5, c: undefined }', 'stored', '{ [p]: 7 }')
const callback = fc.constantFrom(
  'see',
  'v => [see(v)]',
  'v => ({ a: see(v), b: v })',
  'v => (see(v), stored)',
  '(v, keys) => (see(keys), v)',
)

function changeThrough(lens) {
  const call = fc
    .oneof(
      often(5, fc.tuple(fc.constantFrom('set', 'set', 'set', 'forceSet', 'ensure'), lens, value)),
      often(3, fc.tuple(fc.constantFrom('over', 'convert'), lens, callback)),
      fc.tuple(fc.constant('forceOver'), lens, callback, value),
      often(2, fc.tuple(fc.constant('assign'), lens, fields)),
      fc.tuple(fc.constant('append'), lens, fc.constantFrom('', '1', 'stored, 2', '...stored.b', '...[]')),
      often(2, fc.tuple(fc.constant('remove'), lens)),
    )
    .map(([verb, ...args]) => `${verb}(${args.join(', ')})`)
  return fc.oneof(
    often(12, call),
    call.map(code => `p === q && ${code}`),
    fc.tuple(call, call).map(([a, b]) => `p === 'a' ? ${a} : ${b}`),
    fc.constantFrom('see', 'p && see'),
  )
}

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

const loneKey = fc.oneof(
  often(3, runTimeKey),
  fc.constantFrom(
    s => s,
    s => s.a[0],
  ),
)

const record = (a, b) => fc.record({ a, b }, { noNullPrototype: true })
const short = item => fc.array(item, { minLength: 1, maxLength: 3 })
const cell = fc.oneof(record(fc.nat(2), fc.constant(null)), short(fc.nat(2)))
const plainRow = record(fc.oneof(cell, short(cell)), cell)
const row = fc.oneof(
  often(8, plainRow),
  short(cell),
  plainRow.map(fields => new Point(fields)),
  fc.constantFrom(0, NaN, null, undefined),
)
const rows = short(row).chain(list =>
  fc.oneof(
    often(6, fc.constantFrom(list, list, [...list, list[0]], { ...list })),
    fc.constantFrom(List.from(list), new Map(list.entries()), new Set(list)),
  ),
)
const table = fc.oneof(often(6, record(rows, rows)), rows).map(deepFreeze)

function observe(run, input, p, q, u) {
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
    return { result: describeValue(run(input, p, q, u, stored, see, look), ids), calls }
  } catch (error) {
    return { ...describeError(error, ids), calls }
  }
}

test.each([
  ['along keys', alongKeys, data],
  ['through rows', throughRows, table],
])('random changes %s do the same fused as one by one', async (_name, lens, anyInput) => {
  const samples = fc.array(fc.tuple(anyInput, runTimeKey, runTimeKey, loneKey), {
    minLength: 1,
    maxLength: 12,
    size: 'max',
  })
  let changed = 0
  const property = fc.asyncProperty(
    fc.constantFrom('update', 'pipe'),
    fc.array(changeThrough(lens), { minLength: 2, maxLength: 6 }),
    samples,
    async (fuser, changes, inputs) => {
      const parameters = 'data, p: PropertyKey, q: PropertyKey, u, stored, see, look'
      const source = `${PRELUDE}\nexport const run = (${parameters}) => ${fuser}(data, ${changes.join(', ')})`
      const { plain, compiled, sites } = await bothWays(source)
      expect(sites.filter(site => !site.compiled)).toEqual([])
      for (const input of inputs) {
        const expected = observe(plain.run, ...input)
        expect(observe(compiled.run, ...input)).toEqual(expected)
        if (Array.isArray(expected.result)) changed++
      }
    },
  )
  await fc.assert(property, search(200))
  expect(changed).toBeGreaterThan(RUNS)
})

// Chance seldom puts the one change that could spoil a draft between two that write to the same place.
test.each([
  "over(path('a'), see)",
  "over(path('a', 0), see)",
  "convert(path('a', p, 'b'), see)",
  "forceOver(path('a').to(star(), path('b')), see, 0)",
  "over(path('a').to(star(), path('c')), see)",
  "over(path('a').to(someLast()), v => [see(v)][0])",
  'over(path(u), see)',
  "over(path('a').to(path(u), star()), see)",
  "set(path('a').to(star(), filtering(look), path('n')), 1)",
  "set(path('a').to(star(), matching({ b: look }), path('n')), 1)",
  "set(path('a').to(star(), iso(look, v => v), path('n')), 1)",
  "over(path('a').to(all(), path('b', 'only')), n => n + 1)",
  "set(path('a').to(star(), path(q, 'n')), 1)",
  "set(path('a', 1), stored), set(path('a').to(star(), path('b')), stored)",
  "remove(path('a', 0)), over(path('a', 0), see)",
  "remove(path('a').to(star(), path('b', 'x')))",
  "set(path('a').to(star(), path('n')), 1), set(path('a').to(first()), stored)",
  "set(path('a').to(star(), path('n')), 1), append(path('a'), stored)",
  "set(path('a').to(first(), path('n')), 1), ensure(path('a').to(star(), path('m')), 1)",
  'see',
])('%s does the same between two changes that share their copies', async middle => {
  const around = [
    "path('a').to(star(), path('b'))",
    "path('a', 0, 'b')",
    "path('a', 1, 'b')",
    "path('a', p, 'b')",
  ]
  const runs = around.flatMap(first =>
    around.map(last => {
      const changes = `set(${first}.to(path('x')), 1), ${middle}, set(${last}.to(path('y')), 2)`
      return `(data, p: PropertyKey, q: PropertyKey, u, stored, see, look) => update(data, ${changes})`
    }),
  )
  const { plain, compiled } = await bothWays(`${PRELUDE}\nexport const runs = [${runs}]`)
  const shared = { b: { only: 1 } }
  const inputs = [
    [shared, { b: {} }],
    [shared, shared],
    [undefined, shared],
    [new Point(shared), shared],
  ].map(a => deepFreeze({ a }))
  for (const input of inputs)
    for (const selector of [s => s, s => s.a[0], 'a'])
      plain.runs.forEach((run, i) =>
        expect(observe(compiled.runs[i], input, 0, 'c', selector)).toEqual(
          observe(run, input, 0, 'c', selector),
        ),
      )
})

/** Copying a copy leaves no trace in the data, so the spreads of the generated code are made to count themselves. */
async function countSpreads(changes, ...args) {
  const { code } = await bothWays(`${PRELUDE}\nexport const run = (data, p, q) => update(data, ${changes})`)
  const counted = load(
    `${code.replaceAll(': { ...', ': { ...void spread_tally.count++, ...')}\nexport const spread_tally = { count: 0 }`,
  )
  counted.run(...args)
  counted.spread_tally.count = 0
  counted.run(...args)
  return counted.spread_tally.count
}

test.each([
  ['literal keys', "set(path('a', 'x'), 1), over(path('a', 'y'), n => n + 1), set(path('b'), 1)"],
  ['a conditional change', "set(path('a', 'x'), 1), p && set(path('a', 'y'), 1)"],
  ['run-time keys that are equal', "set(path(p, 'x'), 1), set(path(q, 'y'), 1), set(path('a', 'z'), 1)"],
  ['a traversal below the keys', "set(path('a', 'x'), 1), set(path('a', 'list').to(star()), 1)"],
  [
    'lone keys that might have been selectors',
    "set(path(p).to(path('x')), 1), set(path(q).to(path('y')), 1)",
  ],
  [
    'the reshaping verbs',
    "ensure(path('a', 'z'), 1), assign(path('a'), { x: 1 }), append(path('a', 'list'), 1)",
  ],
])('with %s, each container is copied once', async (_name, changes) => {
  expect(await countSpreads(changes, { a: { x: 0, y: 0, list: [0] }, b: 0 }, 'a', 'a')).toBe(2)
})

const ROW = "path('rows').to(star())"
const CELL = `${ROW}.to(path('cells'), star())`

test.each([
  [
    'old verbs',
    `over(${ROW}.to(path('n')), n => n + 1), set(${ROW}.to(path('m')), 1), forceSet(${ROW}.to(path('k')), 1)`,
    4,
  ],
  [
    'new verbs',
    `convert(${ROW}.to(path('n')), String), ensure(${ROW}.to(path('m')), 1), assign(${ROW}, { k: 1 }), assign(${ROW}, p)`,
    4,
  ],
  ['a literal pattern', `set(${ROW}.to(path('m')), 1), set(${ROW}.to(matching({ n: 0 }), path('k')), 1)`, 4],
  [
    'nested traversals',
    `set(${CELL}.to(path('x')), 1), set(${CELL}.to(path('y')), 1), set(${ROW}.to(path('m')), 1)`,
    10,
  ],
  [
    'a predicate, which sees the rows',
    `set(${ROW}.to(path('m')), 1), set(${ROW}.to(filtering(Boolean), path('k')), 1)`,
    7,
  ],
])(
  'below a shared traversal, with %s, rows are copied no more than they must be',
  async (_name, changes, spreads) => {
    const row = { n: 0, cells: [{}, {}] }
    expect(await countSpreads(changes, deepFreeze({ rows: [row, row, row] }), { j: 1 })).toBe(spreads)
  },
)

test('rows that a proxy wraps anew at each read are not taken for copies', async () => {
  const changes = `over(${ROW}.to(path('n')), n => n), set(${ROW}.to(matching({ n: 1 }), path('m')), 1), set(${ROW}.to(path('k')), 1)`
  const { compiled } = await bothWays(`${PRELUDE}\nexport const run = data => update(data, ${changes})`)
  const wrap = value =>
    Object(value) === value && typeof value === 'object'
      ? new Proxy(value, { get: (target, key) => wrap(target[key]) })
      : value
  const input = { rows: [{ n: 0 }, { n: 1 }] }
  expect(compiled.run(wrap(input))).toEqual({
    rows: [
      { n: 0, k: 1 },
      { n: 1, m: 1, k: 1 },
    ],
  })
  expect(input).toEqual({ rows: [{ n: 0 }, { n: 1 }] })
})

test.each([
  ['keys', i => `set(path('k${i}', 'x'), 1)`],
  ['run-time keys', i => `over(path(ids[${i}]).to(path('x')), f)`],
  ['rows', i => `over(${ROW}.to(path('k${i}', 'x')), f)`],
])('the code for changes along %s grows in step with their number', async (_name, change) => {
  const sizeOf = async count => {
    const changes = Array.from({ length: count }, (_item, i) => change(i + 100))
    return (await transform(`${PRELUDE}\nupdate(data, ${changes})`, 'a.js')).code.length - PRELUDE.length
  }
  expect(await sizeOf(240)).toBeLessThan(4.3 * (await sizeOf(60)))
})
