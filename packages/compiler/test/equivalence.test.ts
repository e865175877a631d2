// Compiled equals uncompiled: in value, in sharing, in errors, and in the calls that the user's code sees.
import fc from 'fast-check'
import { REMOVE } from 'lensmith'
import { afterEach, expect, test, vi } from 'vitest'
import { anyData, keyStep, lensSource, PRELUDE, wideData } from '../../core/test/arbitraries.js'
import { describeError, describeValue, identities } from './support/describe.js'
import { bothWays, load, RUNS, search } from './support/run.js'

const CALLS = {
  get: '',
  getAll: '',
  view: '',
  exists: '',
  locate: '',
  remove: '',
  pop: '',
  'get with a fallback': ", 'none'",
  set: ', value',
  forceSet: ', value',
  over: ', update',
  forceOver: ", update, 'initial'",
  getAndUpdate: ', answer',
  convert: ', (focus, keys) => update(focus, keys)',
  'convert without keys': ', focus => update(focus)',
  ensure: ', value',
  assign: ", Object.fromEntries([['b', value], ['__proto__', 1], [0, 1]])",
  'assign of a literal': ', { a: value, c: 1 }',
  append: ', value, ...[1]',
}

/** A module that calls every verb over `lens`, in place or through a constant. */
function moduleFor(lens, isConstant) {
  const verbs = Object.entries(CALLS).map(
    ([name, rest]) =>
      `'${name}': (data, value, update, answer) => ${name.split(' ')[0]}(data, ${isConstant ? 'constant' : lens}${rest})`,
  )
  return `${PRELUDE}
    import { compile } from 'lensmith/jit'
    const constant = ${lens}
    export const verbs = { ${verbs.join(',\n')} }`
}

function observe(run, data, value) {
  const ids = identities(data)
  const calls = []
  const note = (what, seen) => calls.push([what, describeValue(seen, ids)])
  console.debug = note
  const update = (focus, ...more) => (note('update', [focus, ...more]) % 3 ? value : focus)
  const answer = focus => (note('answer', focus) % 2 ? REMOVE : [calls.length, value])
  try {
    return { result: describeValue(run(data, value, update, answer), ids), calls }
  } catch (error) {
    return { ...describeError(error, ids), calls }
  }
}

afterEach(() => vi.unstubAllGlobals())

async function checkEquivalence(lenses, data, runs) {
  vi.stubGlobal('console', { ...console })
  const outcomes = { hit: 0, missed: 0, threw: 0 }
  const samples = fc.array(fc.tuple(data, fc.constantFrom('new', 1, 2, undefined, { a: 'new' })), {
    minLength: 1,
    maxLength: 10,
    size: 'max',
  })
  const property = fc.asyncProperty(lenses, fc.boolean(), samples, async (lens, isConstant, inputs) => {
    const { plain, compiled, sites } = await bothWays(moduleFor(lens, isConstant), 'module.js')
    expect(sites.filter(site => !site.compiled)).toEqual([])
    const jit = load(moduleFor(`compile(${lens})`, true), 'js')
    for (const [data, value] of inputs) {
      for (const verb of Object.keys(CALLS)) {
        const [expected, ...others] = [plain.verbs, compiled.verbs, jit.verbs].map(verbs =>
          observe(verbs[verb], data, value),
        )
        for (const actual of others)
          if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual, verb).toEqual(expected)
        if (verb === 'exists')
          outcomes[expected.error ? 'threw' : expected.result === 'boolean true' ? 'hit' : 'missed']++
      }
    }
  })
  await fc.assert(property, search(runs))
  return outcomes
}

test('every verb over a random lens does the same as written, compiled, and through compile()', async () => {
  const outcomes = await checkEquivalence(lensSource, anyData, 400)
  // The comparison means little unless all three are common.
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(RUNS / 10)
})

test('and so it does on wide objects and tables', async () => {
  const step = fc.oneof(
    keyStep,
    fc.constantFrom("path('a')", "path('b')", "path(given('a'))", 'star()', "own('a')"),
  )
  const lenses = fc.array(step, { minLength: 1, maxLength: 2 }).map(steps => `concat(${steps})`)
  expect((await checkEquivalence(lenses, wideData, 25)).hit).toBeGreaterThan(RUNS / 16)
})
