// CommonJS, as people write it and as the real compilers emit it.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transformSync as esbuild } from 'esbuild'
import * as lensmith from 'lensmith'
import { transformSync } from 'lensmith/compiler'
import * as internal from 'lensmith/internal'
import { ts } from 'ts-morph'
import { describe, expect, onTestFinished, test } from 'vitest'

const DATA = { a: 1, b: 2, list: [1, 2, 3] }

function run(files) {
  const loaded = { lensmith, 'lensmith/internal': internal }
  function require(name) {
    if (name in loaded) return loaded[name]
    const module = { exports: (loaded[name] = {}) }
    const code = files[name.slice(2)].replace(/^#!.*/, '')
    new Function('module', 'exports', 'require', code)(module, module.exports, require)
    return (loaded[name] = module.exports)
  }
  return require('./main.js').read(DATA)
}

/** The sites of main.js, and its result, which must be the same compiled and as written. */
function compile(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, file), code)
  const { code, sites } = transformSync(files['main.js'], join(folder, 'main.js'))
  const result = run({ ...files, 'main.js': code })
  expect(result).toEqual(run(files))
  return { result, code, outcomes: sites.map(site => site.reason ?? site.compiled) }
}

const tsc = target => code =>
  ts.transpileModule(code, { compilerOptions: { module: 'commonjs', target, esModuleInterop: true } })
    .outputText

describe.each([
  ['tsc', tsc('es2022')],
  ['tsc for ES5', tsc('es5')],
  ['esbuild', code => esbuild(code, { loader: 'ts', format: 'cjs', platform: 'node', keepNames: true }).code],
])('the output of %s', (_name, emit) => {
  const emitted = files =>
    compile(Object.fromEntries(Object.entries(files).map(([file, code]) => [file, emit(code)])))
  const IMPORT = "import { _, filtering, get, matching, path, set, star, update } from 'lensmith'\n"

  test('compiles through every kind of import and export', () => {
    const { result, outcomes } = emitted({
      'lenses.js': `${IMPORT}export const a = path('a'), list = path('list')
        const b = path('b'), least = 2
        export { b as renamed }
        export function item(i: number) { return list.to(path('length')) }
        export const big = () => list.to(star(), filtering(n => n >= least))
        export const group = Object.freeze({ b })
        export default path('list', 0)`,
      'barrel.js': `export * from './lenses.js'
        export * as all from './lenses.js'
        export { a as first, default as head } from './lenses.js'`,
      'main.js': `${IMPORT}import * as lib from 'lensmith'
        import head, { a } from './lenses.js'
        import * as at from './barrel.js'
        export const own = path('b')
        export const field = (key: string) => path('list', key)
        export const read = data => [
          get(data, a), lib.get(data, head), get(data, at.renamed), get(data, at.item(0)), get(data, at.big()),
          get(data, at.group.b), get(data, at.all.a), get(data, at.first), get(data, at.head), get(data, own),
          get(data, field('length')), get(data, matching({ a: _ }).to(a)), update(data, set(a, 5), set(own, 6)),
        ]`,
    })
    expect(outcomes).toEqual(Array(14).fill(true))
    expect(result).toEqual([1, 1, 2, 3, [2, 3], 2, 1, 1, 1, 2, 3, 1, { ...DATA, a: 5, b: 6 }])
  })

  test.each([
    ["export let lens = path('a'); lens = path('b')", /can change/],
    ["export let lens = path('a'); (() => { [lens] = [path('b')] })()", /can change/],
    ["let inner = path('a'); export { inner as lens }; inner = path('b')", /can change/],
    ["export let lens; if (Date.now()) lens = path('b')", /can change/],
  ])('leaves %s', (lenses, reason) => {
    const main = `${IMPORT}import { lens } from './lenses.js'\nexport const read = data => get(data, lens)`
    expect(emitted({ 'lenses.js': IMPORT + lenses, 'main.js': main })).toMatchObject({
      result: 2,
      outcomes: [expect.stringMatching(reason)],
    })
  })

  test('leaves an exported group that is not frozen, since `as const` is gone', () => {
    const { result, outcomes } = emitted({
      'lenses.js': `${IMPORT}export const group = { lens: path('a') }`,
      'patch.js': `${IMPORT}import { group } from './lenses.js'\ngroup.lens = path('b')`,
      'main.js': `${IMPORT}import './patch.js'\nimport { group } from './lenses.js'
        export const read = data => get(data, group.lens)`,
    })
    expect([result, outcomes]).toEqual([2, [expect.stringContaining('Object.freeze')]])
  })
})

describe('written by hand', () => {
  const written = { ...DATA, a: 5 }

  test.each([
    "const { set, path } = require('lensmith')\nexports.read = data => set(data, path('a'), 5)",
    "var l = require('lensmith')\nexports.read = data => l.set(data, l.path('a'), 5)",
    "const l = require('lensmith'), { set: put, path } = l\nexports.read = data => put(data, path('a'), 5)",
    "const set = require('lensmith').set, l = require('lensmith')\nexports.read = d => set(d, l.path('a'), 5)",
    "exports.read = data => { const { set, path } = require('lensmith'); return set(data, path('a'), 5) }",
  ])('compiles %s', main => {
    expect(compile({ 'main.js': main })).toMatchObject({ result: written, outcomes: [true] })
  })

  test('keeps the hashbang and the directives first, and every line in its place', () => {
    const main = `#!/usr/bin/env node\n'use strict'\nconst { set, path } = require('lensmith')
      exports.read = function (data) { return [set(data, path(\n'a',\n), 5), (function () { return this })()] }\n// last`
    const { result, code } = compile({ 'main.js': main })
    expect(result).toEqual([written, undefined])
    expect(code.split('\n').indexOf('// last')).toBe(6)
  })

  test.each([
    "const require = () => ({ get: () => 2, path() {} }); const { get, path } = require('lensmith')",
    "let { get, path } = require('lensmith'); get = () => 2",
  ])('finds no verb in %s', start => {
    const main = `exports.read = data => { ${start}; return get(data, path('a')) }`
    expect(compile({ 'main.js': main })).toMatchObject({ result: 2, outcomes: [] })
  })

  test.each([
    ["exports.lens = path('a')", "require('./lenses.js').lens = path('b')"],
    ["module.exports = { lens: path('a') }", "require('./lenses.js').lens = path('b')"],
    [
      "Object.defineProperty(exports, '__esModule', { value: true }); exports.lens = path('a')",
      "at.lens = path('b')",
    ],
    [
      `Object.defineProperty(exports, '__esModule', { value: true }); exports.lens = path('a')
      Object.assign(exports, { lens: path('b') })`,
      '',
    ],
  ])('leaves a lens from %s', (lenses, patch) => {
    const start = "const { get, path } = require('lensmith');"
    const main = `${start} const at = require('./lenses.js'); ${patch}; exports.read = data => get(data, at.lens)`
    expect(compile({ 'lenses.js': start + lenses, 'main.js': main })).toMatchObject({
      result: 2,
      outcomes: [expect.any(String)],
    })
  })
})

test("TypeScript's import-equals compiles, and a verb from import() is reported", () => {
  const outcomes = code => transformSync(code, 'a.ts').sites.map(site => site.reason ?? site.compiled)
  expect(outcomes("import l = require('lensmith')\nl.get({}, l.path('a'))")).toEqual([true])
  expect(
    outcomes("async () => { const { get, path } = await import('lensmith'); get({}, path('a')) }"),
  ).toEqual([expect.stringContaining('import()')])
})
