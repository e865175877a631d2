import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { createProject, lensModule, reader, RESULT } from './project.js'
import { rspackBefore, STRIP_TYPES, webpackAfter, webpackBefore } from './tools/webpack.js'

const BOTH = [
  ['webpack', webpackBefore],
  ['Rspack', rspackBefore],
]

test.each(BOTH)('%s bundles the runtime with the generated code', async (_name, tool) => {
  const project = createProject()
  const overrides = { externals: [], mode: 'production', optimization: { minimize: false } }
  expect(await tool.run(project, { strict: true }, overrides)).toEqual({ result: RESULT })
  expect(readFileSync(project.outfile, 'utf8')).toMatch(/function \w*get_user_name\(/)
})

test.each(BOTH)('%s follows a lens into a folder with # in its name', async (_name, tool) => {
  const project = createProject({
    'src/direct.ts': reader('name', 'aliased'),
    'src/c#/name.ts': lensModule('name', 'nick'),
    'src/main.ts':
      "import read from './direct.js'\nexport const result = { nick: read({ user: { nick: 'a' } }) }",
  })
  project.alias.aliased = project.path('src/c#/name.ts')
  expect(await tool.run(project, { strict: true })).toEqual({ result: { nick: 'a' } })
})

test.each(BOTH)('%s names an unknown option', async (_name, tool) => {
  expect((await tool.run(createProject(), { stict: true })).error).toContain('there is no option stict')
})

test('compiles after a loader that emits CommonJS', async () => {
  const project = createProject({ 'package.json': '{}' })
  // Such a bundle exports nothing, so the result comes out as an error.
  const rethrown = 'throw new Error(JSON.stringify(result))'
  project.write({ 'src/main.ts': readFileSync(project.entry, 'utf8') + rethrown })
  const sites = []
  const use = [
    { loader: 'lensmith/loader', options: { strict: true, report: found => sites.push(...found) } },
    { loader: STRIP_TYPES, options: { format: 'cjs' } },
  ]
  const outcome = await webpackAfter.run(
    project,
    {},
    { externals: [], module: { rules: [{ test: /\.ts$/, use }] } },
  )
  expect(outcome.error).toContain(JSON.stringify(RESULT))
  expect(sites.map(site => `${site.line} ${site.compiled}`)).toEqual(Array(5).fill('3 true'))
})

test.each(BOTH)('%s gives the text of a file as it was written', async (_name, tool) => {
  const text = "import { get, path } from 'lensmith'\nget({}, path('a'))\n"
  const project = createProject({
    'src/sample.js': text,
    'src/texts.js': `import raw from './sample.js?raw'
import source from './sample.js?source'
export const result = { raw, source }`,
  })
  const rules = [
    { test: /\.js$/, enforce: 'pre', loader: 'lensmith/loader' },
    { resourceQuery: /raw|source/, type: 'asset/source' },
  ]
  expect(await tool.run(project, {}, { entry: project.path('src/texts.js'), module: { rules } })).toEqual({
    result: { raw: text, source: text },
  })
})

test.each(BOTH)('%s calls report under thread-loader', async (_name, tool) => {
  const sites = []
  const use = [
    { loader: createRequire(import.meta.url).resolve('thread-loader'), options: { workers: 1 } },
    STRIP_TYPES,
    { loader: 'lensmith/loader', options: { strict: true, report: found => sites.push(...found) } },
  ]
  const outcome = await tool.run(createProject(), {}, { module: { rules: [{ test: /\.ts$/, use }] } })
  expect(outcome).toEqual({ result: RESULT })
  expect(sites.map(site => site.compiled)).toEqual(Array(5).fill(true))
})
