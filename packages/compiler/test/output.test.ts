import { SourceMap } from 'node:module'
import { transform } from 'lensmith/compiler'
import { describe, expect, test } from 'vitest'
import { PRELUDE } from '../../core/test/arbitraries.js'

const IMPORT = "import { get, over, parsePath, path, pick, set, star } from 'lensmith'\n"

test('a constant is marked as pure if building it does nothing else, and is never replaced', async () => {
  const { code } = await transform(
    `${IMPORT}const a = path('a'), b = path(key()), all = Object.freeze({ c: a.to(star()) }); get(d, b); get(d, all.c)`,
    'a.js',
  )
  expect(code).toContain(
    "const a = /* @__PURE__ */ (() => path('a'))(), b = path(key()), " +
      'all = /* @__PURE__ */ Object.freeze({ c: /* @__PURE__ */ (() => a.to(star()))() })',
  )
})

test('lines stay where they were', async () => {
  const { code } = await transform(
    `${IMPORT}over(\nd,\npath(\n'a',\nkey(),\n),\nboom(),\n)\nget(d,\npath('a')\n)\nafter()`,
    'a.js',
  )
  const lines = code.split('\n')
  expect(
    ['key()', 'boom()', 'after()'].map(text => lines.findIndex(line => line.includes(text)) + 1),
  ).toEqual([6, 8, 13])
})

test('the map leads from kept and from generated code to the original line', async () => {
  const { code, map } = await transform(
    `${IMPORT}over(\n  d,\n  path(\n'a',\n'b'),\n  v => boom(v))\nafter()`,
    'a.js',
  )
  const lines = code.split('\n')
  const originOf = text => {
    const line = lines.findIndex(candidate => candidate.includes(text))
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(line, lines[line].indexOf(text))
    return [originalLine + 1, originalColumn]
  }
  expect([originOf('boom'), originOf('after'), originOf('update(b)')]).toEqual([
    [7, 7],
    [8, 0],
    [2, 0],
  ])
})

describe('output grows in step with the lens', () => {
  const sizeOf = async (verb, lens) => {
    const { code, sites } = await transform(`${PRELUDE}\n${verb}(d, ${lens}, f)`, 'a.js')
    expect(sites[0].compiled).toBe(true)
    return code.replace(/^ +/gm, '').length - PRELUDE.length
  }
  const inRow = part => n => `concat(${Array(n).fill(part)})`
  const nested = name => n => `${`${name}(`.repeat(n)}path('z')${", path('a'))".repeat(n)}`

  test.each([
    ['or', inRow("or(path('a'), path('b'))")],
    ['alongside', inRow("alongside(path('a'), path('b'))")],
    ['and', inRow("and(path('a'), path('b'))")],
    ['some', inRow('some()')],
    ['someLast', inRow('someLast()')],
    ['descendants', inRow('descendants()')],
    ['required', inRow("required(or(path('a'), star()))")],
    ['nested or', nested('or')],
    ['nested and', nested('and')],
  ])('for %s', async (_name, lens) => {
    for (const verb of ['get', 'set', 'getAndUpdate']) {
      expect(await sizeOf(verb, lens(20))).toBeLessThan(2.4 * (await sizeOf(verb, lens(10))))
    }
  })
})

describe('a site that stays as written says why', () => {
  test.each([
    ['l => get(d, l)', '`l` is a parameter'],
    ["let l = path('a'); l = other; get(d, l)", '`l` is a variable whose value can change'],
    ["const all = { l: path('a') }; share(all); get(d, all.l)", 'in Object.freeze()'],
    ["const all = { l: path('a'), ...more }; get(d, all.l)", 'after any spread'],
    ['const all = make(); get(d, all.l)', 'Keep the lenses in a frozen object'],
    ["if (c) var l = path('a'); get(d, l)", 'may be used before it is defined'],
    ["var l = path('a'); var l = path('b'); get(d, l)", 'may mean more than one declaration'],
    ["get(d, parsePath('a', options))", 'are not literals'],
    ['l => set(l, 1)', '`l` is a parameter'],
    ["get(d, ['a'].reduce((l, key) => l.to(path(key)), path()))", 'neither a step nor a known lens function'],
    ['get(d, path(...keys))', 'has no fixed length'],
    ['get(...args)', 'not the second argument'],
    ["get(d, a ?? path('b'))", 'Choose with test ? a : b'],
    ['get(d, parsePath(text))', 'is not a literal'],
    ['get(d, pick({ ...fields }))', 'not a plain object literal'],
    ['get(d, path(s => s.a()))', 'not one chain of property reads'],
    ["get(d, path(['a']))", 'is not a key'],
    ['get(d, path(1.5))', 'key 1 must be a string, a safe integer or a symbol'],
    ["const f = () => { log(); return path('a') }; get(d, f())", 'does more than return a lens'],
    ["const f = () => path('a').to(f()); get(d, f())", 'refers to itself'],
    [`get(d, path('a').to(${'star(),'.repeat(300)}))`, 'nested too deep'],
  ])('%s', async (source, reason) => {
    const { code, map, sites } = await transform(IMPORT + source, 'a.js')
    expect({ code, map, sites }).toMatchObject({
      code: IMPORT + source,
      map: null,
      sites: [{ line: 2, compiled: false, reason: expect.stringContaining(reason) }],
    })
  })

  test('a syntax error in a literal is reported at its character', async () => {
    const line = "parsePath('\\u0061..b'))"
    const { sites } = await transform(`${IMPORT}get(d,\n${line}`, 'a.js')
    expect(sites).toMatchObject([
      { line: 3, column: line.indexOf('.b') + 1, reason: expect.stringContaining('expected a key') },
    ])
  })
})
