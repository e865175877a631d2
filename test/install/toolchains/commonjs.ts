import { describe, expect, test } from 'vitest'
import { program, reportOf, tsconfig } from './program.js'
import { folderWith, NODES } from './workspace.js'

const ENTRIES = `import { get, path } from 'lensmith'
import { merge } from 'lensmith/deep'
import { compile } from 'lensmith/jit'
import { jsonPath } from 'lensmith/jsonpath'
const data = merge({ a: { b: 1 } }, { c: 2 })
export const found: unknown[] = [get(data, compile(path('a', 'b'))), get(data, jsonPath('$.c'))]
`

describe.concurrent('CommonJS, with no configuration', () => {
  test.each([
    ['node10', { module: 'commonjs', moduleResolution: 'node10' }],
    ['node16', { module: 'node16' }],
  ])('TypeScript under %s', async (_name, options) => {
    const files = { ...program(), 'src/entries.ts': `${ENTRIES}console.log(JSON.stringify(found))` }
    const folder = folderWith({ ...files, 'tsconfig.json': tsconfig(options) }, 'commonjs')
    await folder.tool('tsc')
    const run = async file =>
      JSON.parse(await folder.run(NODES[20], '--no-experimental-require-module', file))
    expect(await run('dist/main.js')).toMatchObject(reportOf(false))
    expect(await run('dist/entries.js')).toEqual([1, 2])
  })

  test("an ES module uses a CommonJS module's lenses, sentinels and errors, as the same types", async () => {
    const folder = folderWith({
      'tsconfig.json': tsconfig({ module: 'node16' }),
      'src/old.cts': `import { lens, path, REMOVE, required } from 'lensmith'
export const count = lens<{ count?: number }>().to(required(path('count')))
export const drop = (): typeof REMOVE => REMOVE`,
      'src/new.mts': `import { get, getAndUpdate, PathError, REMOVE } from 'lensmith'
import { count, drop } from './old.cjs'
const sentinel: typeof REMOVE = drop()
try { get({}, count) } catch (error) {
  console.log(JSON.stringify([error instanceof PathError, getAndUpdate({ count: 1 }, count, () => sentinel)]))
}`,
    })
    await folder.tool('tsc')
    expect(JSON.parse(await folder.run(NODES[20], 'dist/new.mjs'))).toEqual([true, [1, {}]])
  })

  const presets = [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript']
  test.each([
    ['babel-jest', { 'babel.config.json': { presets }, 'jest.config.json': {} }],
    [
      'babel-jest in jsdom',
      { 'babel.config.json': { presets }, 'jest.config.json': { testEnvironment: 'jsdom' } },
    ],
    [
      'ts-jest',
      {
        'jest.config.json': { preset: 'ts-jest' },
        'tsconfig.json': tsconfig({ module: 'commonjs', types: ['jest'] }),
      },
    ],
  ])('%s', async (_name, config) => {
    const check = `${ENTRIES}test('finds both', () => expect(found).toEqual([1, 2]))`
    const folder = folderWith({ ...config, 'src/entries.test.ts': check }, 'commonjs')
    const outcome = await folder.tool(
      'jest',
      '--json',
      '--no-watchman',
      '--cacheDirectory',
      folder.path('cache'),
    )
    expect(JSON.parse(outcome)).toMatchObject({ success: true, numPassedTests: 1 })
  })
})
