import { readFileSync } from 'node:fs'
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

test('a strict build does not pass unnoticed after a loader that emits CommonJS', async () => {
  const use = [
    { loader: 'lensmith/loader', options: { strict: true } },
    { loader: STRIP_TYPES, options: { format: 'cjs' } },
  ]
  const { error } = await webpackAfter.run(
    createProject(),
    {},
    { module: { rules: [{ test: /\.ts$/, use }] } },
  )
  expect(error).toMatch(/direct\.ts:3:43: .*turned the imports into require\(\)/)
})
