// Compiled modules in each format, loaded by Node itself.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { transformSync as babel } from '@babel/core'
import { transformSync as esbuild } from 'esbuild'
import { transformSync } from 'lensmith/compiler'
import { ts } from 'ts-morph'
import { describe, expect, test } from 'vitest'
import { createProject } from './project.js'

/** What the first file prints, which must be the same compiled and as written. `emit` makes JavaScript of each. */
function run(files, emit = (code, file) => [file, code]) {
  const project = createProject(files)
  const outcomes = []
  function compile(code, file) {
    const result = transformSync(code, project.path(file))
    outcomes.push(...result.sites.map(site => site.reason ?? site.compiled))
    return result.code
  }
  const [plain, compiled] = [code => code, compile].map(transform => {
    const emitted = Object.entries(files).map(([file, code]) => emit(transform(code, file), file))
    project.write(Object.fromEntries(emitted))
    const { stdout, stderr } = spawnSync(process.execPath, [project.path(emitted[0][0])], {
      encoding: 'utf8',
    })
    project.write(files)
    return (stdout + stderr).trim()
  })
  expect(compiled).toBe(plain)
  return { printed: compiled, outcomes }
}

describe('the helpers are loaded as lensmith is', () => {
  const WRITE = "console.log(l.set({ a: 1 }, l.path('a'), 2))"
  const stripped = (code, file) => [file.replace(/ts$/, 'js'), esbuild(code, { loader: 'ts' }).code]

  test.each([
    "import type { Lens } from 'lensmith'",
    "import type * as types from 'lensmith'",
    "import { type Lens } from 'lensmith'",
    "import { Lens } from 'lensmith'; let lens: Lens",
    "import * as types from 'lensmith'; let lens: types.Lens, get: typeof types.get",
  ])('in CommonJS that has %s', types => {
    const main = `${types}\nconst l = require('lensmith')\n${WRITE}`
    expect(run({ 'main.cts': main }, stripped)).toEqual({ printed: '{ a: 2 }', outcomes: [true] })
  })

  test.each(['main.cts', 'main.mts'])('by import-equals in %s', name => {
    const tsc = (code, fileName) => [
      fileName.replace(/ts$/, 'js'),
      ts.transpileModule(code, { fileName, compilerOptions: { module: 'nodenext' } }).outputText,
    ]
    const main = `import type { Lens } from 'lensmith'\nimport l = require('lensmith')\n${WRITE}`
    expect(run({ [name]: main }, tsc)).toEqual({ printed: '{ a: 2 }', outcomes: [true] })
  })

  test('in an ES module that also mentions require', () => {
    const main = `import * as l from 'lensmith'\nconst never = () => require('lensmith')\n${WRITE}`
    expect(run({ 'main.mjs': main })).toEqual({ printed: '{ a: 2 }', outcomes: [true] })
  })
})

describe('a module that imports its own', () => {
  const own = `export const Array = 0, Object = 0, Map = 0, globalThis = 0\n`
  const moduleWith = names => `import { ${names} } from './own.js'
    import { entry, forceSet, path, set, star } from 'lensmith'
    export function write() {
      return [set({ list: [{ a: 1 }] }, path('list').to(star(), path('a')), 2).list, forceSet({}, path('m').to(entry(1)), 2).m]
    }`
  const expected = { printed: '[ [ { a: 2 } ], Map(1) { 1 => 2 } ]', outcomes: [true, true] }

  test.each(['Array', 'Object, Map, globalThis'])('%s is called by a module that it imports', names => {
    const files = {
      'main.js': "import 'lensmith'\nimport './module.js'",
      'module.js': moduleWith(names),
      'own.js': `import { write } from './module.js'\n${own}console.log(write())`,
    }
    expect(run(files)).toEqual(expected)
  })

  test.each(['Array', 'Object', 'Map'])(
    '%s is called through a barrel that has not reached it yet',
    names => {
      const files = {
        'main.js': "import 'lensmith'\nimport './barrel.js'",
        'barrel.js': "import './caller.js'\nexport * from './module.js'",
        'caller.js': "import { write } from './barrel.js'\nconsole.log(write())",
        'module.js': moduleWith(names),
        'own.js': own,
      }
      expect(run(files)).toEqual(expected)
    },
  )
})

describe.each([false, true])("Babel's CommonJS, with loose: %s", loose => {
  const preset = createRequire(import.meta.url).resolve('@react-native/babel-preset')
  const plugins = [[createRequire(preset).resolve('@babel/plugin-transform-modules-commonjs'), { loose }]]
  const IMPORT = "import { get, path } from 'lensmith'\n"
  const DATA = 'const data = { a: 1, b: { c: 2 } }\n'
  const runEmitted = files =>
    run(
      Object.fromEntries(
        Object.entries(files).map(([file, code]) => [
          file,
          babel(code, { plugins, babelrc: false, configFile: false }).code,
        ]),
      ),
    )

  test('compiles through every kind of export', () => {
    const { printed, outcomes } = runEmitted({
      'main.cjs': `${IMPORT}${DATA}import * as at from './barrel.cjs'
        console.log(get(data, at.a), get(data, at.renamed), get(data, at.first), get(data, at.head),
          get(data, at.group.c), get(data, at.field('a')))`,
      'barrel.cjs':
        "export * from './lenses.cjs'\nexport { a as first, default as head } from './lenses.cjs'",
      'lenses.cjs': `${IMPORT}export const a = path('a'), group = Object.freeze({ c: path('b', 'c') })
        const c = path('b', 'c')
        export { c, c as renamed }
        export const field = key => path(key)
        export default path('a')`,
    })
    expect([printed, outcomes]).toEqual(['1 2 1 1 2 1', Array(6).fill(true)])
  })

  test('compiles an export that its own module uses', () => {
    const main = `${IMPORT}${DATA}export const b = path('b'), c = b.to(path('c'))\nconsole.log(get(data, c))`
    expect(runEmitted({ 'main.cjs': main })).toEqual({ printed: '2', outcomes: [true] })
  })

  test.each([
    "export let lens = path('b'); lens = path('a')",
    "export let lens = path('b'); (() => { [lens] = [path('a')] })()",
    "let inner = path('b'); export { inner as lens }; if (Date.now()) inner = path('a')",
  ])('leaves %s', lenses => {
    const main = `${IMPORT}${DATA}import { lens } from './lenses.cjs'\nconsole.log(get(data, lens))`
    expect(runEmitted({ 'main.cjs': main, 'lenses.cjs': IMPORT + lenses })).toEqual({
      printed: '1',
      outcomes: [expect.stringMatching(/can change/)],
    })
  })

  test('leaves a group that an importer could change, in its own module too', () => {
    const files = {
      'main.cjs': `${IMPORT}import { group, read } from './lenses.cjs'\ngroup.lens = path('a')\nconsole.log(read())`,
      'lenses.cjs': `${IMPORT}${DATA}export const group = { lens: path('b') }, read = () => get(data, group.lens)`,
    }
    expect(runEmitted(files)).toEqual({ printed: '1', outcomes: [expect.any(String)] })
  })
})
