import { describe, expect, test } from 'vitest'
import { commonJsLensAt, lensAt, probe, SIBLING_FILES, SIBLINGS } from '../../adapters/forks.js'
import { linkPackage } from '../../adapters/project.js'
import { LINE, NEST, program, reportOf, tsconfig } from './program.js'
import { commandOf, folderWith, NODES } from './workspace.js'

const REGISTER = ['--import', 'lensmith/register']
const TSX = ['--import', 'tsx']

const reportIn = async (folder, version, ...words) => JSON.parse(await folder.run(NODES[version], ...words))

describe.concurrent('node --import lensmith/register', () => {
  test.each([
    ['module', { module: 'node16', sourceMap: true }],
    ['commonjs', NEST],
  ])("tsc's output of type %s", async (type, options) => {
    const folder = folderWith({ ...program(), 'tsconfig.json': tsconfig(options) }, type)
    await folder.tool('tsc', '--noCheck')
    const { line } = await reportIn(folder, 20, 'dist/main.js')
    for (const version of [20, 24, 26]) {
      const flags = ['--throw-deprecation', ...REGISTER]
      expect(await reportIn(folder, version, ...flags, 'dist/main.js')).toEqual({ ...reportOf(true), line })
      const mapped = await reportIn(folder, version, '--enable-source-maps', ...flags, 'dist/main.js')
      expect(mapped).toEqual({ ...reportOf(true), line: LINE })
    }
  })

  test.each(['22.20', '24.10', 24, 26])('TypeScript that Node %s strips', async version => {
    const folder = folderWith(program('.ts'))
    for (const flags of [REGISTER, ['--enable-source-maps', ...REGISTER]])
      expect(await reportIn(folder, version, ...flags, 'src/main.ts')).toEqual({
        ...reportOf(true),
        line: LINE,
      })
  })

  describe.each(['module', 'commonjs'])('with tsx, of type %s', type => {
    test.each(Object.keys(NODES))('on Node %s, in either order', async version => {
      const folder = folderWith(program(), type)
      for (const flags of [
        [...TSX, ...REGISTER],
        [...REGISTER, ...TSX],
      ]) {
        const report = await reportIn(folder, version, ...flags, 'src/main.ts')
        expect(report, flags.join(' ')).toEqual({ ...reportOf(true), line: LINE })
      }
    })
  })
})

const printing = (...specifiers) =>
  [
    "import { over } from 'lensmith'",
    ...specifiers.map((specifier, i) => `import { lens as lens${i} } from '${specifier}'`),
    `console.log(JSON.stringify([${specifiers.map((_specifier, i) => probe(`lens${i}`))}]))`,
  ].join('\n')

const compiledTo = (...keys) => keys.map(key => ({ key, compiled: true }))

function monorepo(files, type) {
  const folder = folderWith({ ...SIBLING_FILES, ...files }, type)
  for (const name of Object.keys(SIBLINGS))
    linkPackage(folder.path('node_modules'), name, folder.path(`packages/${name}`))
  return folder
}

const paths = target => ({
  compilerOptions: { baseUrl: '.', module: 'commonjs', paths: { '@lens': [target] } },
})

describe.concurrent.each(Object.keys(NODES))('register on Node %s', version => {
  const report = (folder, ...words) => reportIn(folder, version, ...words)

  test('starts Fastify, and leaves CommonJS as it is beside a hook of module.register', async () => {
    const folder = folderWith({
      'hooks.js': 'export const load = (url, context, next) => next(url, context)',
      'other.js': "import { register } from 'node:module'\nregister('./hooks.js', import.meta.url)",
      'old.cjs': 'module.exports = typeof require.cache',
      'main.js': `import Fastify from 'fastify'
import cache from './old.cjs'
const { body } = await Fastify().get('/', () => cache).inject('/')
console.log(JSON.stringify(body))`,
    })
    const other = ['--import', './other.js']
    for (const flags of [REGISTER, [...other, ...REGISTER], [...REGISTER, ...other]])
      expect(await report(folder, '--no-deprecation', ...flags, 'main.js')).toBe('object')
  })

  test('follows the conditions of the running process', async () => {
    const folder = monorepo({
      'main.js': printing(...Object.keys(SIBLINGS)),
      'main.ts': printing(...Object.keys(SIBLINGS)),
      'main.cjs': `const { over } = require('lensmith')
const dual = require('dual'), staged = require('staged')
console.log(JSON.stringify([${probe('dual.lens')}, ${probe('staged.lens')}]))`,
    })
    const development = ['-C', 'development', ...REGISTER]
    expect(await report(folder, ...REGISTER, 'main.js')).toEqual(
      compiledTo('built', 'server', 'final', 'imported'),
    )
    for (const words of [['main.js'], [...TSX, 'main.ts']])
      expect(await report(folder, ...development, ...words)).toEqual(
        compiledTo('built', 'server', 'draft', 'imported'),
      )
    expect(await report(folder, ...development, 'main.cjs')).toEqual(compiledTo('required', 'draft'))
  })

  test.each(['module', 'commonjs'])('follows tsx, in a package of type %s', async type => {
    const folder = monorepo(
      {
        'lenses.js': lensAt('js'),
        'lenses.ts': lensAt('ts'),
        'first.ts': lensAt('first'),
        'other.ts': lensAt('other'),
        'tsconfig.json': paths('./first.ts'),
        'other.json': paths('./other.ts'),
        'main.ts': printing('./lenses.js', '@lens', 'dual'),
      },
      type,
    )
    const dual = type === 'module' ? 'imported' : 'required'
    expect(await report(folder, ...REGISTER, ...TSX, 'main.ts')).toEqual(compiledTo('ts', 'first', dual))
    const command = [commandOf('tsx'), '--tsconfig', 'other.json']
    expect(await report(folder, ...command, ...REGISTER, 'main.ts')).toEqual(compiledTo('ts', 'other', dual))
  })

  test('follows a hook that the program registers later', async () => {
    const folder = folderWith({
      'first.js': lensAt('first'),
      'other.js': lensAt('other'),
      'hooks.js': `export const resolve = (specifier, context, next) =>
  next(specifier === './first.js' ? './other.js' : specifier, context)`,
      'reader.js': printing('./first.js'),
      'main.js': `import { register } from 'node:module'
register('./hooks.js', import.meta.url)
await import('./reader.js')`,
    })
    expect(await report(folder, '--no-deprecation', ...REGISTER, 'main.js')).toEqual(compiledTo('other'))
  })

  test('works with ts-node and tsconfig-paths, through -r', async () => {
    const files = {
      'tsconfig.json': paths('./other.ts'),
      'other.ts': lensAt('other'),
      'first.ts': lensAt('first'),
    }
    const folder = folderWith({ ...files, 'main.ts': printing('./first', '@lens') }, 'commonjs')
    const preloads = ['-r', 'tsconfig-paths/register', '-r', 'lensmith/register']
    for (const words of [
      ['-r', 'ts-node/register/transpile-only'],
      [commandOf('ts-node'), '-T'],
    ])
      expect(await report(folder, ...words, ...preloads, 'main.ts')).toEqual(compiledTo('first', 'other'))
  })

  test('lets node:test mock a lens module', async () => {
    const folder = folderWith({
      'real.js': lensAt('real'),
      'reader.js': printing('./real.js'),
      'main.js': `import { mock } from 'node:test'
import { path } from 'lensmith'
mock.module('./real.js', { namedExports: { lens: path('mocked') } })
await import('./reader.js')`,
    })
    expect(await report(folder, '--experimental-test-module-mocks', ...REGISTER, 'main.js')).toEqual([
      { key: 'mocked', compiled: false },
    ])
  })

  test('reads a lens through a CommonJS barrel, and in a worker', async () => {
    const folder = folderWith({
      'first.cjs': commonJsLensAt('first'),
      'barrel.cjs': `Object.defineProperty(exports, '__esModule', { value: true })
const first = require('./first.cjs')
exports.lens = first.lens`,
      'reader.js': printing('./barrel.cjs'),
      'main.js': "import { Worker } from 'node:worker_threads'\nnew Worker('./reader.js')",
    })
    for (const file of ['reader.js', 'main.js'])
      expect(await report(folder, ...REGISTER, file)).toEqual(compiledTo('first'))
  })
})
