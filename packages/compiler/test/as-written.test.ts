// Ordinary spellings of a lens compile, and mean what they did.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transform } from 'lensmith/compiler'
import { describe, expect, onTestFinished, test } from 'vitest'
import { bothWays } from './support/run.js'

const IMPORT = `import { all, concat, get, matching, or, parsePath, path, pick, recursive, set, star, update } from 'lensmith'\n`

const PRELUDE = `${IMPORT}const doc = { ui: { zoom: 2, tab: 'a' }, id: 7, rows: [4, 5, 6] }, log = []
  const see = value => (log.push(typeof value === 'function' ? 'function' : value), value)
  const attempt = run => { try { return run() } catch (error) { return error.message } }\n`

/** Runs the module both ways, which must give the same `result` and `log`. */
async function run(definitions, expression) {
  const source = `${PRELUDE}${definitions}\nexport const outcome = [attempt(() => ${expression}), log]`
  const { plain, compiled, sites, code } = await bothWays(source)
  expect(compiled.outcome).toEqual(plain.outcome)
  const [result, log] = plain.outcome
  return { result, log, code, reasons: sites.flatMap(site => site.reason ?? []) }
}

async function compileBeside(other, main) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  writeFileSync(join(root, 'other.ts'), IMPORT + other)
  return transform(`${IMPORT}import { at } from './other'\n${main}`, join(root, 'main.ts'))
}

describe('a constant counts as a literal', () => {
  test.each([
    ['a spread list', "const ZOOM = ['ui', 'zoom']", 'path(...ZOOM)'],
    ['a list that is also read', "const K = ['ui', 'zoom']; K.join('.'); K.map(k => k)", 'path(...K)'],
    ['a list of a list', "const UI = ['ui'], K = [...UI, 'zoom'] as const", 'path(...K)'],
    ['a list in a group', "const K = { ui: Object.freeze(['ui']) }", "path(...K.ui, 'zoom')"],
    ['a list of lenses', "const parts = [path('ui'), path('zoom')]", 'concat(...parts)'],
    ['a list for a function', "const K = ['zoom', 'ui'], flip = (a, b) => path(b, a)", 'flip(...K)'],
    ['a template', "const UI = 'ui', T = `${UI}.zoom`", 'parsePath(T)'],
    ['a sum', "const UI = 'ui'", "parsePath(UI + '.zoom')"],
    ['a template of an argument', 'const at = name => parsePath(`ui.${name}`)', "at('zoom')"],
    ['options', 'const strict = true, O = { ...{ arrays: true }, strict }', "parsePath('ui.zoom', O)"],
    ['a member of a group', "const K = { ui: { name: 'ui' } }, { name } = K.ui", "path(name, 'zoom')"],
    ['a member of an enum', "enum K { Ui = 'ui', Zoom = 'zo' + 'om' }; see(K)", 'path(K.Ui, K.Zoom)'],
    ['an index', "enum K { A, B = 5, C }; const at = { 6: path('ui', 'zoom') }", 'at[K.C]'],
    ['a computed name', "const enum K { A = 'a' }; const at = { [K.A]: path('ui', 'zoom') }", 'at.a'],
    ['a spread group', "const a = { z: path('ui', 'zoom') }, b = { z: path('id'), ...a }", 'b.z'],
    ['a function of a spread group', "const a = { z: k => path('ui', k) }, b = { ...a }", "b.z('zoom')"],
    ['a returned group', "const panel = n => ({ tab: path(n, 'tab'), z: path(n, 'zoom') })", "panel('ui').z"],
    ['a kept group', "const panel = n => ({ z: path(n, 'zoom') }), { z } = panel('ui')", 'z'],
    ['a closure', "const panel = n => ({ at: k => path(n, k) }), ui = panel('ui')", "ui.at('zoom')"],
    ['a curried function', 'const at = n => k => path(n, k)', "at('ui')('zoom')"],
    [
      'a local constant',
      "function at(n) { const root = path(n), k = 'zoom'; return root.to(path(k)) }",
      "at('ui')",
    ],
    ['a local group', "function panel(n) { const g = { z: path(n, 'zoom') }; return g }", "panel('ui').z"],
    ['a constant test', "const WIDE = true, l = WIDE ? path('ui', 'zoom') : unknown", 'l'],
  ])('in %s', async (_name, definitions, lens) => {
    const { result, code, reasons } = await run(definitions, `get(doc, ${lens})`)
    expect([result, reasons]).toEqual([2, []])
    expect(code).toContain('get_ui_zoom(doc)')
  })

  test('in the fields of a pick', async () => {
    const fields = "const zoom = { zoom: path('ui', 'zoom') }, fields = { ...zoom, id: path(see('id')) }"
    expect(await run(fields, 'get(doc, pick({}, fields))')).toMatchObject({ reasons: [] })
    expect(await run(fields, 'get(doc, pick(fields))')).toMatchObject({
      result: { zoom: 2, id: 7 },
      reasons: [],
    })
  })

  test('in a list with an item that is known only at run time', async () => {
    const outcome = await run("let k = 'tab'; const K = ['ui', k]; k = 'zoom'", 'get(doc, path(...K))')
    expect(outcome).toMatchObject({ result: 'a', reasons: [] })
  })

  test.each([
    ['a key', "export const at = 'zoom'", "path('ui', at)"],
    ['a list', "export const at = ['ui', 'zoom'] as const", 'path(...at)'],
    ['an enum', "export enum at { Ui = 'ui', Zoom = 'zoom' }", 'path(at.Ui).to(path(at.Zoom))'],
    [
      'a group',
      "const a = { ui: { z: path('ui', 'zoom') } } as const\nexport const at = { ...a } as const",
      'at.ui.z',
    ],
    [
      'a made group',
      "const panel = n => ({ z: path(n, 'zoom') }) as const\nexport const at = panel('ui')",
      'at.z',
    ],
  ])('when %s is imported', async (_name, other, lens) => {
    expect((await compileBeside(other, `get(d, ${lens})`)).code).toContain('get_ui_zoom(d)')
  })

  test.each([
    ['grows', "const K = ['ui']; K.push('zoom')", 'path(...K)', 'is written to'],
    ['is handed on', "const K = ['ui']; (list => list.push('zoom'))(K)", 'path(...K)', 'handed on whole'],
    ['gains an option', 'const O: any = {}; O.arrays = true', "parsePath('ui.zoom', O)", 'is written to'],
    ['is the text', "const T = { a: 'id' }; T.a = 'ui.zoom'", 'parsePath(T.a)', 'is written to'],
    [
      'is spread',
      "const a: any = {}; a.z = path('ui', 'zoom'); const b = { z: path('id'), ...a }",
      'b.z',
      'is written to',
    ],
    [
      'is shared by a spread',
      "const a = { g: { z: path('id') } }, b = { ...a }; b.g.z = path('ui', 'zoom')",
      'a.g.z',
      'is written to',
    ],
    [
      'is returned',
      "const panel = () => ({ z: path('id') }), p = panel(); p.z = path('ui', 'zoom')",
      'p.z',
      'is written to',
    ],
    [
      'a closure reads',
      "function make() { const g = { z: path('id') }; return { g, at: () => g.z } }\nconst m = make(); m.g.z = path('ui', 'zoom')",
      'm.at()',
      'handed on whole',
    ],
  ])('but not in a group that %s', async (_name, definitions, lens, reason) => {
    const outcome = await run(definitions, `get(doc, ${lens})`)
    expect(outcome).toMatchObject({ result: 2, reasons: [expect.stringContaining(reason)] })
  })

  test.each([
    ['takes a default', "const { k = 'rows' } = { k: undefined }", 'path(k, 0)'],
    ['is changed', "const K = { a: 'id' }; K.a = 'rows'", 'path(K.a, 0)'],
    [
      'is changed in an enum',
      "enum K { A = 'id' }; Object.assign(K, { B: 'rows' })",
      'path((K as any).B, 0)',
    ],
    [
      'is changed by the function',
      'function at(p) { const n = (p[0] = 4); return matching(p) }',
      "path('rows').to(at([0, 5, 6]), path(0))",
    ],
  ])('and a value that %s is read at run time', async (_name, definitions, lens) => {
    expect(await run(definitions, `get(doc, ${lens})`)).toMatchObject({ result: 4, reasons: [] })
  })

  test('and one that has no value yet throws as it did', async () => {
    const early = "function read() { return get(doc, path(KEY)) }\nsee(attempt(read)); const KEY = 'id'"
    expect(await run(early, 'read()')).toMatchObject({ result: 7, log: [expect.stringContaining('KEY')] })
  })
})

test.each([
  ['a spread', "const a = { x: path('x') }\nconst b = { ...a, y: path('y') } as const", '({ ...a, y: '],
  ['a function', "const panel = n => ({ y: path(n, 'y') })\nconst b = panel('ui')", "(panel('ui'))"],
])('a group that is made by %s is marked as pure', async (_name, definitions, start) => {
  const marked = async source => (await transform(`${IMPORT}${source}\nget(d, b.y)`, 'a.ts')).code
  expect(await marked(definitions)).toContain(`const b = /* @__PURE__ */ (() => ${start}`)
  expect(await marked(definitions.replace('y: ', 'z: effect(), y: '))).not.toContain('const b = /*')
})

describe('what a function evaluates besides its lens', () => {
  const PANEL = "const panel = (a, b) => ({ x: path('ui', a), y: path(b, 'y') })"

  test('is checked at the site, and not built', async () => {
    const { result, code } = await run(PANEL, "get(doc, panel(see('zoom'), see(1.5)).x)")
    expect(result).toContain('key 1 must be')
    expect(code).toContain("get_ui(doc, see('zoom'), see(1.5))")
  })

  test.each([
    ['a member', "const f = k => ({ x: path(k), y: see('y') })", "f('id').x"],
    ['a spread', "const more = () => (see('y'), {}), f = k => ({ ...more(), x: path(k) })", "f('id').x"],
    ['a constant', "function f(k) { const y = see('y'); return path(k) }", "f('id')"],
    ['a lens', "function f(k) { const y = path(see('y')); return path(k) }", "f('id')"],
    ['a default', "function f(k) { const { y = see('y') } = {}; return path(k) }", "f('id')"],
    ['a literal at the site', '', "({ x: path('id'), y: see('y') }).x"],
    ['a site in a method', '', "({ x: path('id'), y: see('y'), z() { return get(doc, path('z')) } }).x"],
  ])('still runs, in %s', async (_name, definitions, lens) => {
    expect(await run(definitions, `get(doc, ${lens})`)).toMatchObject({ result: 7, log: ['y'], reasons: [] })
  })
})

describe('a conditional', () => {
  const both = expression => `[true, false].map(c => attempt(() => ${expression}))`

  test.each([
    ['at the site', '', "c ? path('ui', 'zoom') : path('id')"],
    ['with keys in its arms', '', "see(c) ? path('ui', see('zoom')) : path(see('id'))"],
    ['inside a lens', '', "path().to(c ? path('ui') : path(), c ? path('zoom') : path(see('id')))"],
    [
      'inside another',
      '',
      "!see(1) ? star() : c ? path(see('ui'), 'zoom') : see(0) ? all() : path(see('id'))",
    ],
    ['of constants with values', "const a = path(see('ui'), 'zoom'), b = path(see('id'))", 'c ? a : b'],
    ['of a selector', '', "c ? path(see(s => s.ui.zoom)) : path('id')"],
    [
      'in a recursive lens',
      '',
      "recursive(self => (c ? or(path('zoom'), path('ui').to(self)) : path('id')))",
    ],
    ['in a function', "const at = c => (see(c) ? path('ui', 'zoom') : path('id'))", 'at(c)'],
    [
      'of a selector in a function',
      "const at = (c, k) => (c ? path(k) : path('id'))",
      'at(c, see(s => s.ui.zoom))',
    ],
    [
      'of a literal and a value',
      "const at = (c, k) => (c ? path('ui', 'zoom') : path('ui', k))",
      "or(at(c, 'no'), path('id'))",
    ],
  ])('compiles %s', async (_name, definitions, lens) => {
    expect(await run(definitions, both(`get(doc, ${lens})`))).toMatchObject({ result: [2, 7], reasons: [] })
  })

  test('compiles in a constant, whose test runs once', async () => {
    const read =
      "c => { const l = see(c) ? star() : all(); c = !c; return get([{ a: 1 }, {}], l.to(path('a'))) }"
    expect(await run('', `[true, false].map(${read})`)).toMatchObject({
      result: [[1], []],
      log: [true, false],
      reasons: [],
    })
  })

  test('builds no lens at the site', async () => {
    const { code } = await run('', both("get(doc, c ? path('ui', see('zoom')) : path('id'))"))
    expect(code).toContain("(doc, c ? lens_arm(see('zoom')) : 1)")
  })

  test('checks only the arm that is chosen, before what follows', async () => {
    const outcome = await run('', both("set(doc, c ? path('ui', see(1.5)) : path('id'), see('late')).id"))
    expect(outcome).toMatchObject({ result: [expect.stringContaining('key 2'), 'late'], log: [1.5, 'late'] })
  })

  test('compiles in a change', async () => {
    const changes = "set(path('id'), 1), set(c ? path('id') : path('ui', see('tab')), 2)"
    expect(await run('', both(`update(doc, ${changes}).id`))).toMatchObject({ result: [2, 1], reasons: [] })
  })

  test.each([
    ['an arm is unknown', '', "c ? path('id') : new Map([[1, path('id')]]).get(1)", 'neither a step'],
    [
      'its lenses look alike',
      "const at = c => (c ? pick({ a: path('id') }) : pick({ b: path('id') }))",
      'at(c)',
      'Write the conditional in the call',
    ],
    ['it has too many lenses', '', `concat(${Array(6).fill("c ? path('a') : path('b')")})`, 'more than 32'],
  ])('is left when %s', async (_name, definitions, lens, reason) => {
    const { reasons } = await run(definitions, both(`get(doc, ${lens})`))
    expect(reasons).toEqual([expect.stringContaining(reason)])
  })
})

describe('as const', () => {
  const GROUP = "{ x: path('a'), inner: { x: path('a') } } as const"
  const reasonFor = async (other, main) => (await compileBeside(other, main)).sites[0].reason

  test.each([
    ['an annotation', `export const at: Record<string, any> = ${GROUP}`, 'at.x'],
    [
      'an annotation that is read-only at the top',
      `export const at: Readonly<Lenses> = ${GROUP}`,
      'at.inner.x',
    ],
    ['a cast', `export const at = ${GROUP} as Lenses`, 'at.x'],
    ['the annotation of an alias', `export const at = ${GROUP}\nexport const open: Lenses = at`, 'at.x'],
    ['a return type', `const make = (): Lenses => (${GROUP})\nexport const at = make()`, 'at.x'],
    [
      'the annotation of a group around it',
      `const g = ${GROUP}\nexport const at: All = Object.freeze({ g })`,
      'at.g.x',
    ],
  ])('is cancelled by %s', async (_name, other, lens) => {
    expect(await reasonFor(other, `get(d, ${lens})`)).toContain('cancels `as const`')
  })

  test.each([
    ['a function', 'swap(at)', 'at.x'],
    ['a function, in part', 'swap(at.inner)', 'at.inner.x'],
    ['a function, in a literal', 'swap({ all: [at] })', 'at.x'],
    ['a function, in a copy', 'swap({ ...at })', 'at.inner.x'],
    ['a function, among its values', 'Object.values(at).forEach(swap)', 'at.inner.x'],
    ['a constructor', 'new Table(at)', 'at.x'],
    ['a variable', 'let open; open = at', 'at.x'],
    ['a caller', 'const all = () => at', 'at.x'],
  ])('does not vouch for a group that is handed to %s', async (_name, statement, lens) => {
    const expected = expect.stringContaining('handed on whole')
    expect(await reasonFor(`export const at = ${GROUP}`, `${statement}\nget(d, ${lens})`)).toEqual(expected)
    expect(await reasonFor(`export const at = ${GROUP}\n${statement}`, `get(d, ${lens})`)).toEqual(expected)
  })

  test.each([
    ['satisfies', `export const at = ${GROUP} satisfies Lenses`],
    ['a read-only annotation', `export const at: Readonly<Record<string, Readonly<Lenses>>> = ${GROUP}`],
    ['read-only members', `export const at: { x: L; readonly inner: { readonly x: L } } = ${GROUP}`],
    ['an export by name', `const at = ${GROUP}\nexport { at }`],
    ['a group around it', `export const at = ${GROUP}\nexport const all = { at } as const`],
    ['a loop', `export const at = ${GROUP}\nfor (const [name, one] of Object.entries(at)) show(name, one.x)`],
    ['a cast that only reads', `export const at = ${GROUP}\nshow((at as Lenses).x)`],
  ])('still vouches with %s', async (_name, other) => {
    expect(await reasonFor(other, 'get(d, at.inner.x)')).toBeUndefined()
  })
})
