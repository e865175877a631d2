// The algebra's laws, on random lenses and deep-frozen random data, as written and as compiled.
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyData, json, keyStep, lensSource, PRELUDE } from '../../core/test/arbitraries.js'
import { libraryError } from '../../core/test/support.js'
import { bothWays, RUNS, search } from './support/run.js'

/** Lenses whose foci stay where they are when they are written to. */
const lawful = fc
  .array(
    fc.oneof(
      keyStep,
      fc.constantFrom(
        'star()',
        'all()',
        'first()',
        'slice(1)',
        "own('a')",
        'index(-1)',
        "indifferent('B')",
        'iso(v => [v], l => l?.[0]).to(path(0))',
      ),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .filter(steps => !steps.join().includes('length'))
  .map(steps => `concat(${steps})`)

/** `law` is the source of a function of the data. It gives two things that must be equal, or nothing if it does not apply. */
async function holds(lenses, data, law) {
  let applied = 0
  const property = fc.asyncProperty(
    lenses,
    fc.array(data, { minLength: 10, maxLength: 10 }),
    async (source, samples) => {
      const { plain, compiled, sites } = await bothWays(
        `${PRELUDE}\nexport const law = libraryError => ${law(source)}`,
        'module.js',
      )
      expect(sites.every(site => site.compiled)).toBe(true)
      for (const sides of samples
        .flatMap(sample => [plain, compiled].map(({ law }) => law(libraryError)(sample)))
        .filter(Boolean)) {
        applied++
        if (!isDeepStrictEqual(...sides)) expect(sides[0]).toStrictEqual(sides[1])
      }
    },
  )
  await fc.assert(property, search(60))
  expect(applied).toBeGreaterThan(RUNS / 4)
}

test('you get what you set', () =>
  holds(
    lawful,
    json,
    l => `d => getAll(d, ${l}).length > 0 && [new Set(getAll(set(d, ${l}, 'new'), ${l})), new Set(['new'])]`,
  ))

test('setting twice is setting once', () =>
  holds(lawful, json, l => `d => [set(set(d, ${l}, 'old'), ${l}, 'new'), set(d, ${l}, 'new')]`))

test('two updates are their composition', () =>
  holds(
    lawful,
    json,
    l => `d => [over(over(d, ${l}, v => [v]), ${l}, v => ({ v })), over(d, ${l}, v => ({ v: [v] }))]`,
  ))

const attempt = expression =>
  `(() => { try { return ${expression} } catch (error) { return libraryError(error).message } })()`

test('an update that changes nothing gives the input itself', () =>
  holds(
    lensSource.filter(l => !/checked|debug|undefined/.test(l)),
    json,
    l =>
      `d => { const next = ${attempt(`[over(d, ${l}, v => v)]`)}; return Array.isArray(next) && [Object.is(next[0], d), true] }`,
  ))

test('a write shares everything off the way to its foci', () =>
  holds(
    lawful.filter(l => !l.includes('iso')),
    json,
    l => `d => {
    if (!exists(d, ${l})) return
    const next = over(d, ${l}, () => 'new'), foci = locate(d, ${l}).map(keys => keys.join('/') + '/')
    const at = (value, keys) => keys.reduce((parent, key) => parent[key], value)
    const apart = keys => foci.every(focus => !focus.startsWith(keys.join('/') + '/') && !(keys.join('/') + '/').startsWith(focus))
    return [locate(d, star().to(descendants())).filter(keys => apart(keys) && at(d, keys) !== at(next, keys)), []]
  }`,
  ))

test('concat is associative', () => {
  const quiet = lensSource.filter(l => !l.includes('debug') && l.length < 80)
  return holds(fc.tuple(quiet, quiet, quiet), anyData, ([a, b, c]) => {
    const outcomes = l =>
      `[${['view(d, l)', "forceSet(d, l, 'new')", 'remove(d, l)'].map(call => attempt(call.replace(', l', `, ${l}`)))}]`
    return `d => { const left = concat(${a}, ${b}).to(${c}), right = ${a}.to(concat(${b}, ${c})); return [${outcomes('left')}, ${outcomes('right')}] }`
  })
})
