import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { RUNTIME } from '../../scripts/entries.js'
import { addExample, runsCompiled, TOOLS, typeChecks } from './example.js'
import { checkout, emptyProject, release, run } from './release.js'

const { tarball, gitUrl } = await release()
const install = (project, ...words) => run(project, 'npm', 'install', '--no-audit', '--no-fund', ...words)
const tool = name => join(checkout, 'test/node_modules/.bin', name)

test('publint has no complaint', () => run(checkout, tool('publint'), 'run', tarball, '--strict'))

const subpathsOf = entries => Object.keys(entries).map(name => (name === 'index' ? '.' : `./${name}`))

test('the types of the runtime are right in every mode', () =>
  run(checkout, tool('attw'), tarball, '--profile', 'strict', '--entrypoints', ...subpathsOf(RUNTIME)))

test('the types of the build tools are right for every ESM resolution', () =>
  run(checkout, tool('attw'), tarball, '--profile', 'esm-only'))

describe.each(Object.entries({ tarball, repository: gitUrl }))('installed from the %s', (name, source) => {
  const project = emptyProject(name)
  beforeAll(async () => {
    await install(project, source)
    addExample(project)
  })

  test('holds a licence, and no compiler or bundler', () => {
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
    const tools = /ts-morph|typescript|esbuild|vite|rollup|rolldown|webpack|rspack/
    expect(Object.keys(packages)).toContain('node_modules/lensmith')
    expect(Object.keys(packages).filter(path => tools.test(path))).toEqual([])
    expect(existsSync(join(project, 'node_modules/lensmith/LICENSE'))).toBe(true)
  })

  test('runs the example uncompiled', () => run(project, 'node', 'checked.js'))

  test('loads every entry point with require', async () => {
    const script = `for (const entry of ${JSON.stringify(Object.keys(manifest.exports))}) require('lensmith' + entry.slice(1))
      const { get, path } = require('lensmith')
      console.log(get({ a: 'found' }, path('a')))`
    expect(await run(project, 'node', '--input-type=commonjs', '--eval', script)).toBe('found\n')
  })

  describe('with the build tools', () => {
    beforeAll(() => install(project, '--save-dev', '--ignore-scripts', ...TOOLS))

    test('runs the example compiled', () => runsCompiled(project))
    test('type-checks under nodenext', () => typeChecks(project, 'nodenext', 'nodenext'))
    test('type-checks under bundler', () => typeChecks(project, 'esnext', 'bundler'))
    test('has the command', async () => {
      const listing = await run(project, 'npx', '--no', 'lensmith', 'explain', '--strict', 'example.ts')
      expect(listing).toMatch(/^([1-9]\d*) of \1 sites? compiled$/m)
    })
  })
})
