import { readFileSync } from 'node:fs'
import { build, context, transform as stripTypes } from 'esbuild'
import { transform } from 'lensmith/compiler'
import { expect, test } from 'vitest'
import { runBundle } from './outcomes.js'
import { createProject, lensModule, RESULT } from './project.js'
import { esbuild, esbuildConfig, esbuildPlugin } from './tools/esbuild.js'

const READ = "import { get, path } from 'lensmith'\nexport const value = get({ a: 'KEY' }, path('a'))\n"

const THROW = `import { over, path } from 'lensmith'
type Unused = {
  a: number
}
over({ a: 1 }, path('a'), () => {
  throw new Error('exploded')
})
`

const onLoad = (filter, load) => ({ name: 'other', setup: build => build.onLoad({ filter }, load) })

test("follows the build's loaders", async () => {
  const project = createProject({
    'src/main.ts': `import { value as typed } from './typed.js'
import { value as custom } from './custom.es6'
import { element } from './view.js'
import text from './sample.raw.ts'
import json from './data.json'
export const result = { typed, custom, element, text, json }`,
    'src/typed.js': READ.replace('value =', 'value: string = <string>'),
    'src/custom.es6': READ,
    'src/view.js': "export { element } from './view.jsx'",
    'src/view.jsx': `${READ}const h = (tag, _, child) => tag + child\nexport const element = <b>{value}</b>`,
    'src/sample.raw.ts': READ,
    'src/data.json': '"lensmith"',
  })
  const files = []
  const report = ([site]) => files.push(site.compiled && site.file.split('/').at(-1))
  const loader = { '.js': 'ts', '.es6': 'js', '.raw.ts': 'text' }
  expect(await esbuild.run(project, { report }, { loader, jsxFactory: 'h' })).toEqual({
    result: { typed: 'KEY', custom: 'KEY', element: 'bKEY', text: READ, json: 'lensmith' },
  })
  expect(files.toSorted()).toEqual(['custom.es6', 'typed.js', 'view.jsx'])
})

test('passes on to the next plugin what it does not rewrite, what is not on disk, and what has a suffix', async () => {
  const project = createProject({
    'src/main.ts': `import { value } from './read.ts'
import raw from './read.ts?raw'
import plain from './plain.ts'
import virtual from 'virtual'
export const result = { value, raw, plain, virtual }`,
    'src/read.ts': READ,
    'src/plain.ts': "import 'lensmith'",
  })
  const virtual = {
    name: 'virtual',
    setup: build => build.onResolve({ filter: /^virtual$/ }, () => ({ path: project.path('virtual.ts') })),
  }
  const other = onLoad(/(read|plain|virtual)\.ts$/, () => ({ contents: 'export default "other"' }))
  const plugins = [esbuildPlugin(project, {}), virtual, other]
  expect(await esbuild.run(project, {}, { plugins })).toEqual({
    result: { value: 'KEY', raw: 'other', plain: 'other', virtual: 'other' },
  })
})

test('another plugin can compile its own output with transform', async () => {
  const project = createProject({ 'src/main.ts': `${READ}export const result = { value }` })
  const other = onLoad(/main\.ts$/, async ({ path }) => {
    const { code, dependencies } = await transform(readFileSync(path, 'utf8').replace('KEY', 'new'), path)
    return { contents: code, loader: 'ts', watchFiles: [path, ...dependencies] }
  })
  const plugins = [other, esbuildPlugin(project, {})]
  expect(await esbuild.run(project, {}, { plugins })).toEqual({ result: { value: 'new' } })
  expect(readFileSync(project.outfile, 'utf8')).toContain('function get_a(')
})

test('a rebuild sees an edited lens, and new paths in tsconfig.json', async () => {
  const project = createProject()
  const builder = await context(esbuildConfig(project, { strict: true }))
  const rebuild = () => builder.rebuild().then(() => runBundle(project).result)
  try {
    expect(await rebuild()).toEqual(RESULT)
    project.write({
      'src/lenses/name.ts': lensModule('name', 'nick'),
      'src/other/name.ts': lensModule('name', 'country'),
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@lenses/*": ["./src/other/*"] } } }',
    })
    expect(await rebuild()).toEqual({ ...RESULT, direct: 'ada1', paths: 'Norway' })
  } finally {
    await builder.dispose()
  }
})

test('compiles across modules without bundling', async () => {
  const project = createProject()
  const config = { ...esbuildConfig(project, { strict: true }), bundle: false, alias: {}, write: false }
  const { outputFiles } = await build({ ...config, entryPoints: ['src/barrel.ts'], sourcemap: false })
  expect(outputFiles[0].text).toContain('function get_user_city(')
})

test('takes globs from absWorkingDir', async () => {
  const files = []
  const options = {
    include: 'src',
    exclude: './src/{a,b,d,p}*.ts',
    report: ([site]) => files.push(site.file),
  }
  const project = createProject()
  await esbuild.run(project, options)
  expect(files).toEqual([project.path('src/write.ts')])
})

test('takes a glob that has backslashes between its folders, or as escapes', async () => {
  const project = createProject({ 'src/[id].ts': READ })
  const files = []
  const include = [project.path('src/**/w*.ts').replaceAll('/', '\\'), project.path('src/\\[id\\].*')]
  const options = { include, report: ([site]) => files.push(site.file) }
  await esbuild.run(project, options, {
    entryPoints: [],
    stdin: { contents: "import './src/main'; import './src/[id]'", resolveDir: project.root },
  })
  expect(files.toSorted()).toEqual(['src/[id].ts', 'src/write.ts'].map(project.path))
})

test('a bundle that leaves lensmith external takes the helpers with it', async () => {
  const project = createProject()
  expect(await esbuild.run(project, { strict: true }, { packages: 'external' })).toEqual({ result: RESULT })
  expect(readFileSync(project.outfile, 'utf8')).not.toContain('lensmith/internal')
})

test('maps a file whose name is no plain URL', async () => {
  const project = createProject({ 'src/[é] 100%41.ts': THROW })
  const { error } = await esbuild.run(project, { strict: true }, { entryPoints: ['src/[é] 100%41.ts'] })
  expect(error).toContain(`${project.path('src/[é] 100%41.ts')}:6:`)
})

test.each(['inline', 'external'])('leads on through an %s source map of the input', async sourcemap => {
  const { code, map } = await stripTypes(THROW, { loader: 'ts', sourcemap, sourcefile: '../src/main.ts' })
  const project = createProject({
    'src/main.ts': THROW,
    'lib/main.js': map ? `${code}//# sourceMappingURL=main.js.map\n` : code,
    'lib/main.js.map': map,
  })
  const { error } = await esbuild.run(project, { strict: true }, { entryPoints: ['lib/main.js'] })
  expect(error).toContain(`${project.path('src/main.ts')}:6:`)
})
