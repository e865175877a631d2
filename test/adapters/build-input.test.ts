// Inputs that `lensmith build` cannot simply compile and copy: those that import themselves, and TypeScript.
import { existsSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { build, contentsOf, node } from './command.js'
import { createProject, lensModule, reader } from './project.js'

const STRICT = ['dist', '--out', 'build', '--strict']

const manifest = fields => JSON.stringify({ name: 'app', type: 'module', ...fields })
const TO_DIST = { imports: { '#*': './dist/*' }, exports: { './*': './dist/*' } }

describe('a module of the input is loaded once, from the output', () => {
  const SAME = 'console.log(other.state === state)'
  const withMain = (main, fields = TO_DIST, files = {}) =>
    createProject({
      'package.json': manifest(fields),
      'dist/state.js': 'export const state = {}',
      'dist/deep/main.js': `import { state } from '../state.js'\n${main}\n${SAME}`,
      ...files,
    })

  test.each([
    "import * as other from '#state.js'",
    "import * as other from 'app/state.js'",
    "import * as other from '../../dist/state.js'",
    "import * as other from '../barrel.js'",
    "const word = 'from', other = await import(/** a comment */ `app/state.js`)",
    "const other = await import(import.meta.resolve('#state.js'))",
  ])('by %s', main => {
    const project = withMain(main, TO_DIST, { 'dist/barrel.js': "export*from'#state.js'" })
    expect(build(project).status).toBe(0)
    expect(node(project, 'build/deep/main.js')).toMatchObject({ stdout: 'true\n', stderr: '' })
  })

  test('by require, with an odd name, and with text that only looks like an import left as it is', () => {
    const project = createProject({
      'package.json': manifest({ imports: { '#state': './dist/50%25.cjs' } }),
      'dist/50%.cjs': 'exports.state = {}',
      'dist/main.cjs': `const { state } = require('./50%.cjs'), other = require('#state')
        ${SAME}; console.log("require('#state')")`,
    })
    build(project)
    expect(node(project, 'build/main.cjs').stdout).toBe("true\nrequire('#state')\n")
  })

  test.each([
    ['a package.json inside the input', {}, { 'dist/package.json': manifest({ imports: { '#*': './*' } }) }],
    ['imports that lead to the output', { imports: { '#*': './build/*' } }, {}],
  ])('with no rewriting under %s', (_case, fields, files) => {
    const project = withMain("const other = await import('#' + 'state.js')", fields, files)
    expect(build(project).status).toBe(0)
    expect(contentsOf(project.path('build'))).toMatchObject(contentsOf(project.path('dist')))
    expect(node(project, 'build/deep/main.js').stdout).toBe('true\n')
  })

  test.each([
    ['const other = await import(`#${name}.js`)', TO_DIST, /put together at run time/],
    ["const other = await import('app/' + name)", TO_DIST, /put together at run time/],
    [
      "import * as other from '#state.js'",
      { imports: { '#*': { development: './src/*', default: './dist/*' } } },
      /no one file/,
    ],
  ])('or %s is refused', (main, fields, why) => {
    const project = withMain(main, fields)
    const { status, stderr } = build(project)
    expect([status, stderr]).toEqual([2, expect.stringMatching(/main\.js:2: .* second copy/)])
    expect(stderr).toMatch(why)
    expect(existsSync(project.path('build'))).toBe(false)
  })

  test.each(['./dist/*', './build/*'])('and its lens is the current one, under #* as %s', target => {
    const project = createProject({
      'package.json': manifest({ imports: { '#*': target } }),
      'dist/main.js': `import { get } from 'lensmith'\nimport { at } from '#at.js'
        console.log(get({ user: { name: 'Ada', nick: 'ada1' } }, at))`,
    })
    const printed = ['name', 'nick'].map(key => {
      project.write({ 'dist/at.js': lensModule('at', key) })
      expect(build(project, ...STRICT).stdout).toBe('1 of 1 site compiled into build\n')
      return node(project, 'build/main.js').stdout
    })
    expect(printed).toEqual(['Ada\n', 'ada1\n'])
  })

  test('and the source map keeps its columns', () => {
    const source = `import { get, path } from 'lensmith'\nimport 'app/state.js'\nget({}, path('a'))\n  null.a`
    const options = { minifyWhitespace: true, sourcemap: 'inline', sourcefile: '../src/main.ts' } as const
    const project = withMain('', TO_DIST, {
      'dist/main.js': transformSync(source, options).code,
    })
    build(project)
    expect(node(project, '--enable-source-maps', 'build/main.js').stderr).toContain('src/main.ts:4:8)')
  })
})

describe('--strict and sources', () => {
  const SOURCE = reader('name', '../src/lenses/name.js')

  test.each([SOURCE, 'export const a: number = 1'])('fails on a folder that has only %j', source => {
    const project = createProject({ 'dist/a.ts': source })
    const stderr = expect.stringMatching(/no JavaScript.*Run tsc first/)
    expect(build(project, ...STRICT)).toMatchObject({ status: 1, stderr })
    expect(existsSync(project.path('build'))).toBe(false)
    expect(build(project)).toMatchObject({ status: 0, stderr })
  })

  test('fails on a call that is only copied, among JavaScript too', () => {
    const project = createProject({ 'dist/a.mts': SOURCE, 'dist/config.js': '' })
    const stderr = expect.stringMatching(/^dist\/a\.mts:3:43 {2}get {2}not compiled\n[^]*only copies/)
    expect(build(project, ...STRICT)).toMatchObject({ status: 1, stderr })
  })

  test('passes sources that lie beside their JavaScript, or that its map names', () => {
    const emitted = options => transformSync(SOURCE, { loader: 'ts', ...options }).code
    const project = createProject({
      'src/lenses/name.js': lensModule('name', 'name'),
      'dist/a.ts': SOURCE,
      'dist/a.js': emitted({}),
      'dist/sources/b.ts': SOURCE,
      'dist/b.js': emitted({ sourcemap: 'inline', sourcefile: 'sources/b.ts' }),
    })
    expect(build(project, ...STRICT)).toMatchObject({
      status: 0,
      stdout: '2 of 2 sites compiled into build\n',
    })
  })
})
