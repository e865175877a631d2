// The lens that is compiled must be the one that the tool would have loaded.
import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { lensAt, probe, SIBLING_FILES, SIBLINGS } from './forks.js'
import { runBundle } from './outcomes.js'
import { checkout, createProject, lensModule, linkPackage } from './project.js'
import { esbuild } from './tools/esbuild.js'
import { TOOLS } from './tools/index.js'
import { rolldown } from './tools/rollup.js'
import { viteBuild } from './tools/vite.js'
import { vitest } from './tools/vitest.js'
import { rspackAfter, webpackAfter, webpackBefore } from './tools/webpack.js'

function monorepo(files) {
  const project = createProject({ ...SIBLING_FILES, ...files })
  for (const name of Object.keys(SIBLINGS))
    linkPackage(project.path('node_modules'), name, project.path(`packages/${name}`))
  return project
}

const importing = from =>
  `import { over } from 'lensmith'\nimport { lens } from '${from}'\nexport const result = ${probe()}\n`

const requiring = from =>
  `const { over } = require('lensmith')\nconst { lens } = require('${from}')\nexports.result = ${probe()}\n`

const BOTH_KINDS = {
  'src/imports.ts': importing('dual'),
  'src/requires.ts': `import { over } from 'lensmith'
const { lens } = require('dual')
const whole = require('dual')
export const result = [${probe()}, ${probe('whole.lens')}]`,
  'src/main.ts': `import { result as imported } from './imports.js'
import { result as required } from './requires.js'
export const result = { imported, required }`,
}

const compiledTo = key => ({ key, compiled: true })

describe('a package with one file for import and one for require', () => {
  // Rspack's source map would hide the names of generated functions from the probe.
  const wholeBundle = { externals: [], devtool: false }

  test.each([
    ['esbuild', esbuild, {}],
    ['Rolldown', rolldown, { platform: 'node' }],
    ['webpack', webpackAfter, wholeBundle],
    ['Rspack', rspackAfter, wholeBundle],
  ])('gives each its own under %s', async (_name, tool, settings) => {
    const project = monorepo({ ...BOTH_KINDS, 'package.json': '{}' })
    expect(await tool.run(project, { strict: true }, settings)).toEqual({
      result: {
        imported: compiledTo('imported'),
        required: [compiledTo('required'), compiledTo('required')],
      },
    })
  })

  test('is left alone while a later loader may change the kind', async () => {
    const project = monorepo({ 'src/main.ts': importing('dual'), 'package.json': '{}' })
    const { error } = await webpackBefore.run(project, { strict: true })
    expect(error).toMatch(/imported\.js or .*required\.cjs, depending on whether a later step/)
  })
})

test.each([
  ['a build', viteBuild],
  ['the dev server, which leaves it to Node', vitest],
])('a require() gets its own file under Vite, in %s', async (_name, tool) => {
  const project = monorepo({
    'src/requires.cjs': requiring('dual'),
    'src/main.ts': "import all from './requires.cjs'\nexport const { result } = all",
  })
  expect(await tool.run(project, { strict: true })).toMatchObject({ result: { key: 'required' } })
})

test('esbuild without a bundle leaves the conditions to Node', async () => {
  const unbundled = from =>
    esbuild.run(monorepo({ 'src/main.ts': importing(from) }), { strict: true }, { bundle: false, alias: {} })
  expect(await unbundled('stale')).toEqual({ result: compiledTo('built') })
  expect((await unbundled('staged')).error).toContain('the conditions that Node is started with')
  expect((await unbundled('platform')).error).toContain('whether esbuild or Node resolves it')
})

describe('lensmith build', () => {
  function built(file, code) {
    const project = monorepo({ [`dist/${file}`]: code })
    const words = [`${checkout}/packages/compiler/bin.js`, 'build', 'dist', '--out', 'build']
    const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: project.root, encoding: 'utf8' })
    return { printed: stdout + stderr, ...runBundle({ outfile: project.path(`build/${file}`) }) }
  }

  test.each([
    ['stale', 'built'],
    ['platform', 'server'],
    ['dual', 'imported'],
  ])('compiles an import of %s, which has one target under Node', (name, key) => {
    expect(built('main.js', importing(name)).result).toEqual(compiledTo(key))
  })

  test('compiles a require to the target for require', () => {
    expect(built('main.cjs', requiring('dual')).result).toEqual(compiledTo('required'))
  })

  test.each([
    ['main.js', importing],
    ['main.cjs', requiring],
  ])('leaves a call in %s whose lens depends on node -C', (file, reading) => {
    const { printed, result } = built(file, reading('staged'))
    expect(printed).toMatch(/final\.js or .*draft\.js, depending on the conditions/)
    expect(result).toEqual({ key: 'final', compiled: false })
  })

  test('names an alias that Node cannot follow', () => {
    expect(built('main.js', importing('@lenses/name')).printed).toMatch(
      /"@lenses\/name" leads to no file.*`paths`/,
    )
  })
})

test('transform reads what a package runs, and not its types', async () => {
  const project = monorepo({})
  const { transform } = project.require('lensmith/compiler')
  expect((await transform(importing('stale'), project.entry)).code).toContain('over_built(')
  expect((await transform(importing('staged'), project.entry)).sites).toMatchObject([{ compiled: false }])
})

describe('the reason for a lens that cannot be read', () => {
  async function reasonFor(from, options, settings, files = {}) {
    const sites = []
    const project = monorepo({ 'src/main.ts': importing(from), ...files })
    await esbuild.run(project, { ...options, report: found => sites.push(...found) }, settings)
    return sites[0].reason
  }

  test('is that it is external', async () => {
    expect(await reasonFor('stale', {}, { external: ['stale'] })).toContain('"stale" is external')
  })

  test('is that it is installed, even if node_modules is excluded', async () => {
    const files = { 'node_modules/installed/index.js': lensAt('real') }
    expect(await reasonFor('installed', { exclude: /node_modules/ }, {}, files)).toContain(
      '"installed" is a package in node_modules',
    )
  })

  test('is that it is excluded, behind a barrel too', async () => {
    const files = {
      'src/barrel.ts': "export * from 'stale'\nexport * from './real.js'",
      'src/real.ts': lensAt('real'),
    }
    expect(
      await reasonFor('./barrel.js', { exclude: 'src/real.ts' }, { external: ['stale'] }, files),
    ).toContain('"./real.js" leads to a file in `exclude`')
  })
})

describe('a lens module in exclude', () => {
  test.each(TOOLS.map(tool => [tool.name, tool]))('does not fail strict under %s', async (_name, tool) => {
    const project = createProject({ 'src/main.ts': importing('./real.js'), 'src/real.ts': lensAt('real') })
    const sites = []
    const options = {
      strict: true,
      exclude: project.path('src/real.ts'),
      report: found => sites.push(...found),
    }
    expect(await tool.run(project, options)).toMatchObject({ result: { key: 'real' } })
    expect(sites[0]).toMatchObject({ compiled: false, reason: expect.stringContaining('in `exclude`') })
  })

  test('can be replaced by vi.mock', async () => {
    const project = createProject({
      'src/real.ts': lensModule('lens', 'name'),
      'src/reader.ts': importing('./real.js'),
      'src/main.ts': `vi.mock('./real.js', async () => ({ lens: (await import('lensmith')).path('mocked') }))
export const { result } = await import('./reader.js')`,
    })
    expect(await vitest.run(project, { strict: true, exclude: 'src/real.ts' })).toEqual({
      result: { key: 'mocked', compiled: false },
    })
  })
})
