// Each limit on input from strangers, just under and just over, in a process with little memory and time.
import { spawnSync } from 'node:child_process'
import { build } from 'esbuild'
import lensmith from 'lensmith/esbuild'
import { describe, expect, test } from 'vitest'
import { createProject } from './project.js'

const PRELUDE = `
  import { exists, get, remove } from 'lensmith'
  import { decodeForm } from 'lensmith/deep'
  import { compile } from 'lensmith/jit'
  import { jsonPath } from 'lensmith/jsonpath'
  const nested = (depth, wrap, value = 0) => (depth === 0 ? value : wrap(nested(depth - 1, wrap, value)))
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))
  const zeros = count => JSON.parse('[' + '0,'.repeat(count - 1) + '0]')
  const tree = depth => (depth === 0 ? 0 : { a: tree(depth - 1), b: tree(depth - 1) })
  const attempt = run => { try { return run() } catch (error) { return error.code ?? String(error) } }
`

async function bundle(source, options) {
  const project = createProject({ 'src/program.js': source })
  const entryPoints = [project.path('src/program.js')]
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false, ...options })
  return outputFiles[0].text
}

/** Each row is an expression, and its value or the code of its error. */
async function expectOutcomes(rows, megabytes, plugins = []) {
  const attempts = rows.map(([code]) => `attempt(() => ${code})`)
  const input = await bundle(`${PRELUDE}\nconsole.log(JSON.stringify([${attempts}]))`, { plugins })
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module']
  const { stdout, stderr, status } = spawnSync(process.execPath, flags, {
    input,
    encoding: 'utf8',
    timeout: 110_000,
  })
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
  expect(JSON.parse(stdout)).toEqual(rows.map(([, outcome]) => outcome))
}

const TEN = `[${Array(10).fill(0)}]`

describe.each([
  ['uncompiled', text => `jsonPath('${text}')`, () => []],
  ['compiled', text => `jsonPath('${text}')`, () => [lensmith({ strict: true })]],
  ['through compile()', text => `compile(jsonPath('${text}'))`, () => []],
])('a query, %s', (_way, lens, plugins) => {
  const count = (data, text) => `get(${data}, ${lens(text)}).length`

  test('has 10 million steps, and 64 for each value', () =>
    expectOutcomes(
      [
        // 100 steps for the second union, and 5 each of the 100 times that an item is selected.
        [count('[[zeros(22_935)]]', `$${TEN}${TEN}[*]`), 2_293_500],
        [count('[[zeros(22_936)]]', `$${TEN}${TEN}[*]`), 'limit'],
        [count('nested(40, x => [x])', `$${'[0,0]'.repeat(33)}`), 'limit'],
        [`remove(nested(40, x => [x]), ${lens(`$${'[0,0]'.repeat(33)}`)})`, 'limit'],
        [count('nested(60, a => ({ a }))', `$${'..*'.repeat(20)}`), 'limit'],
        [`exists(nested(60, a => ({ a })), ${lens(`$${'..[?@'.repeat(12)}.x${']'.repeat(12)}`)})`, 'limit'],
      ],
      200,
      plugins(),
    ))

  test('selects 20 million nodes', () =>
    expectOutcomes(
      [
        [count('[zeros(5_000_000)]', '$[0,0,0,0][*]'), 20_000_000],
        [count('[zeros(5_000_001)]', '$[0,0,0,0][*]'), 'limit'],
      ],
      600,
      plugins(),
    ))

  test('searches 20 MB', () =>
    expectOutcomes(
      [
        [count('zeros(10_000_000)', '$..*'), 10_000_000],
        [count('times(1_450_000, () => ({ a: { b: 0 } }))', '$..a..b'), 1_450_000],
      ],
      600,
      plugins(),
    ))
})

test('a search after a search has room for 20 MB in which each b lies below some eight a', () =>
  expectOutcomes([["get(times(7, () => tree(18)), jsonPath('$..a..b')).length", 14_680_071]], 600))

test('a pattern has a size of 100,000, and takes time in step with the text', () => {
  const matches = (text, pattern) => `exists([[${text}, ${pattern}]], jsonPath('$[?match(@[0], @[1])]'))`
  return expectOutcomes(
    [
      [matches("'a'.repeat(63)", "'((a{60}){60}){27}' + 'b'.repeat(1152)"), false],
      [matches("'a'.repeat(63)", "'((a{60}){60}){27}' + 'b'.repeat(1153)"), 'limit'],
      [matches("''", "'(|)'.repeat(40) + 'b'"), false],
      [matches("'a'.repeat(5_000_000)", "'(a*)*b'"), false],
      [matches("'ab'.repeat(500_000)", "'[ab]*a[ab]{5000}'"), 'limit'],
      ["get(times(50_000, i => ['n' + i, '[a-z]' + i]), jsonPath('$[?match(@[0], @[1])]')).length", 50_000],
      // What is built for one query must not pile up over many.
      [`times(16, i => ${matches("'a'.repeat(63)", "'((a{60}){60}){20}' + i")}).includes(true)`, false],
    ],
    200,
  )
})

test('a form has 210,000 containers, whatever their keys', () => {
  const keys = fields => `Object.keys(decodeForm(${fields}.join('&'))).length`
  return expectOutcomes(
    [
      [keys("times(7000, i => 'k' + i + '[]'.repeat(30))"), 7000],
      [keys("times(7000, i => 'k' + i + '[]'.repeat(30)).concat('one[more]')"), 'limit'],
      [keys("times(7000, i => 'k' + i + '[999]'.repeat(30))"), 7000],
      [keys("times(100_000, i => 'rows[' + i + '][size][w]=1')"), 1],
    ],
    150,
  )
})

describe('the engine for patterns', () => {
  const read = text => `import { get } from 'lensmith'
    import { jsonPath } from 'lensmith/jsonpath'
    console.log(get([{ a: { b: 'x' } }, 'xy'], jsonPath('${text}')))`
  const hasEngine = code => code.includes('RE2JS')

  test.each(['bundle', 'external'])(
    'is only where a compiled query needs it, with packages: %s',
    async packages => {
      const options = { plugins: [lensmith({ strict: true })], packages }
      const without = await bundle(read('$..a..[?@ == $[1]]'), options)
      expect([hasEngine(without), without.includes('re2js"')]).toEqual([false, false])
      const input = await bundle(read('$[?match(@, "x.")]'), options)
      expect(hasEngine(input)).toBe(true)
      const { stdout } = spawnSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' })
      expect(stdout).toBe("[ 'xy' ]\n")
    },
  )

  test('is not brought in by compile()', async () => {
    expect(hasEngine(await bundle("export { compile } from 'lensmith/jit'"))).toBe(false)
  })
})
