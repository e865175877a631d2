import { rollup as bundle } from 'rollup'
import { expect, test } from 'vitest'
import { createProject, lensModule, reader } from './project.js'
import { esbuild, esbuildPlugin } from './tools/esbuild.js'
import { rollup, vitePlugin } from './tools/rollup.js'

const TWO_READERS = {
  'src/a.js': reader('name', './name.js').replace('(data: object): unknown', 'data'),
  'src/b.js': reader('name', './name.js').replace('(data: object): unknown', 'data'),
  'src/name.js': lensModule('name', 'name'),
  'src/nick.js': lensModule('name', 'nick'),
  'src/main.ts': `import a from './a.js'
import b from './b.js'
export const result = { both: [a, b].map(read => read({ user: { name: 'Ada', nick: 'ada1' } })) }`,
}

test('esbuild is asked once for an import that the files of a folder share', async () => {
  const project = createProject(TWO_READERS)
  const asked = []
  const { name, setup } = esbuildPlugin(project, { strict: true })
  const counting = build =>
    setup({ ...build, resolve: (path, how) => (asked.push(path), build.resolve(path, how)) })
  expect(await esbuild.run(project, {}, { plugins: [{ name, setup: counting }] })).toEqual({
    result: { both: ['Ada', 'Ada'] },
  })
  expect(asked.toSorted()).toEqual(['./name.js', 'lensmith'])
})

test('a plugin may send each importer somewhere else', async () => {
  const project = createProject(TWO_READERS)
  const fork = (path, importer) =>
    path === './name.js' && importer.endsWith('b.js') ? project.path('src/nick.js') : null
  const setup = build =>
    build.onResolve({ filter: /name/ }, ({ path, importer }) => ({ path: fork(path, importer) ?? undefined }))
  const expected = { result: { both: ['Ada', 'ada1'] } }
  const forEsbuild = [esbuildPlugin(project, { strict: true }), { name: 'fork', setup }]
  expect(await esbuild.run(project, {}, { plugins: forEsbuild })).toEqual(expected)
  const forRollup = [vitePlugin(project, { strict: true }), { name: 'fork', resolveId: fork }]
  expect(await rollup.run(project, {}, { plugins: forRollup })).toEqual(expected)
})

test('builds that run at once with one plugin keep their answers apart', async () => {
  const project = createProject(TWO_READERS)
  const plugin = vitePlugin(project, { strict: true })
  const codeFor = async key => {
    const alias = {
      name: 'alias',
      resolveId: id => (id === './name.js' ? project.path(`src/${key}.js`) : null),
    }
    const built = await bundle({
      input: project.path('src/a.js'),
      external: ['lensmith'],
      logLevel: 'silent',
      plugins: [plugin, alias],
    })
    return (await built.generate({})).output[0].code
  }
  expect(await Promise.all(['name', 'nick'].map(codeFor))).toEqual(
    ['name', 'nick'].map(key => expect.stringContaining(`function get_user_${key}(`)),
  )
})
