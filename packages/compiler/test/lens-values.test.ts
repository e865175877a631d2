// `compile(lens)`, carried out at build time.
import fc from 'fast-check'
import * as lensmith from 'lensmith'
import { transform } from 'lensmith/compiler'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { VERBS } from '../../core/src/door.js'
import { anyData, lensSource, PRELUDE } from '../../core/test/arbitraries.js'
import { describeValue, identities } from './support/describe.js'
import { libraryError } from '../../core/test/support.js'
import { bothWays, load, RUNS, search } from './support/run.js'

const { get, over, star } = lensmith
const IMPORT =
  "import { filtering, get, parsePath, path, star } from 'lensmith'\nimport { compile } from 'lensmith/jit'\n"

afterEach(() => vi.unstubAllGlobals())

/** All that a verb shows of a lens: its result or its error, and the calls that the user's code sees. */
function behaviourOf(verb, lens, data) {
  const ids = identities(data)
  const seen = []
  const note = (...values) => seen.push(describeValue(values, ids))
  vi.stubGlobal('console', { ...console, debug: note })
  const change = (focus, keys) => (note(focus, keys) % 3 ? 'new' : focus)
  const given = {
    update: verb === 'getAndUpdate' ? focus => [1, change(focus)] : change,
    fields: { a: 'new' },
  }
  try {
    note(lensmith[verb](data, lens, ...VERBS[verb].parameters.map(name => given[name] ?? name)))
  } catch (error) {
    note(libraryError(error).name, error.message, error.at)
  }
  return JSON.stringify(seen)
}

const samples = fc.array(anyData, { minLength: 1, maxLength: 6, size: 'max' })

function expectSame(actual, expected, inputs) {
  expect(String(actual)).toBe(String(expected))
  for (const data of inputs)
    for (const verb of Object.keys(VERBS))
      expect(behaviourOf(verb, actual, data), verb).toBe(behaviourOf(verb, expected, data))
}

test('a random lens does the same with every verb', () => {
  const property = fc.asyncProperty(lensSource, samples, async (lens, inputs) => {
    const source = `${PRELUDE}\nimport { compile } from 'lensmith/jit'\nexport const plain = ${lens}, value = compile(${lens})`
    const { code } = await transform(source, 'module.js')
    expect(code).not.toContain('lensmith/jit')
    const { plain, value } = load(code, 'js')
    expectSame(value, plain, inputs)
  })
  return fc.assert(property, search(50))
})

test('and so does either of two, which the generated code has to tell apart', async () => {
  let compiled = 0
  const property = fc.asyncProperty(lensSource, lensSource, samples, async (first, second, inputs) => {
    const source = `${PRELUDE}\nimport { compile } from 'lensmith/jit'
      export const plain = isFirst => (isFirst ? ${first} : ${second}), value = isFirst => compile(plain(isFirst))`
    const { code } = await transform(source, 'module.js')
    if (!code.includes('lensmith/jit')) compiled++
    const { plain, value } = load(code, 'js')
    for (const isFirst of [true, false]) expectSame(value(isFirst), plain(isFirst), inputs)
  })
  await fc.assert(property, search(25))
  expect(compiled).toBeGreaterThan(RUNS / 20)
})

describe('the lens', () => {
  const valueOf = async definition =>
    (await bothWays(`${IMPORT}export const value = ${definition}`)).compiled.value

  test('runs generated code that was made once, without eval', async () => {
    const user = await valueOf(
      "(id, least) => compile(path('users', id).to(star(), filtering(n => n >= least)))",
    )
    vi.stubGlobal('Function', () => expect.unreachable('code was generated'))
    const lenses = [user('a', 2), user('b', 0)]
    for (const lens of lenses)
      Object.defineProperty(lens, 'walker', { get: () => expect.unreachable('interpreted') })

    const state = { users: { a: [1, 2], b: [3] } }
    const { getAll, exists, set } = lensmith
    const outcomes = lenses.map(lens => [get, getAll, exists].map(verb => verb(state, lens)))
    expect(outcomes).toEqual([
      [[2], [2], true],
      [[3], [3], true],
    ])
    expect(set(state, lenses[0], 0).users).toEqual({ a: [1, 0], b: [3] })
    expect(over(state, lenses[1], n => -n).users).toEqual({ a: [1, 2], b: [-3] })
  })

  test('composes, and is compiled only once', async () => {
    const [once, twice] = await valueOf("(once => [once, compile(once)])(compile(path('a')))")
    expect(twice).toBe(once)
    expect(get({ a: [1] }, once.to(star()))).toEqual([1])
  })

  test('may turn out to have a selector, or a bad key', async () => {
    const at = await valueOf('key => compile(path(key))')
    expect([at('a'), at(s => s.a.b)].map(lens => get({ a: { b: 1 } }, lens))).toEqual([{ b: 1 }, 1])
    expect(() => at(1.5)).toThrow('path: key 1 must be')
  })

  test('compiles at a site like any other', async () => {
    const { compiled, sites } = await bothWays(
      `${IMPORT}const a = compile(path('a'))\nexport const got = [get({ a: 1 }, a), get({ b: 2 }, compile(path('b')))]`,
    )
    expect([compiled.got, sites.map(site => site.compiled)]).toEqual([
      [1, 2],
      [true, true],
    ])
  })
})

describe('the import of lensmith/jit', () => {
  test.each([
    ['by name', `${IMPORT}compile(path('a'))`],
    [
      'as a namespace',
      "import * as jit from 'lensmith/jit'\nimport { path } from 'lensmith'\njit.compile(path('a'))",
    ],
    [
      'by require',
      "const { compile } = require('lensmith/jit')\nconst { path } = require('lensmith')\ncompile(path('a'))",
    ],
  ])('goes when it was made %s', async (_name, source) => {
    const { code, sites } = await transform(source, 'module.js')
    expect([code.includes('lensmith/jit'), sites]).toEqual([false, []])
  })

  test.each(['compile(parsePath(text))', 'lenses.map(compile)', 'compile(...lenses)', 'export { compile }'])(
    'stays for %s, which is no finding',
    async statement => {
      const { code, sites } = await transform(`${IMPORT}compile(path('a'))\n${statement}`, 'module.js')
      expect(code).toContain(`${IMPORT}compile_a(path('a'))\n${statement}`)
      expect(sites).toEqual([])
    },
  )
})
