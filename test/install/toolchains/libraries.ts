import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DECORATED, NEST, program, reportOf, tsconfig } from './program.js'
import { folderWith, NODES } from './workspace.js'

const manifest = { name: 'library', type: 'module', peerDependencies: { lensmith: '*' } }
const config = (entry, settings) => `import lensmith from 'lensmith/${entry}'
const plugins = [lensmith({ strict: true })]
export default ${settings}`

const tsup = more =>
  config('esbuild', `{ entry: ['src/main.ts'], format: ['esm', 'cjs'], esbuildPlugins: plugins, ${more} }`)
const vite = external =>
  config(
    'vite',
    `{ plugins, build: { minify: false, lib: { entry: 'src/main.ts', formats: ['es', 'cjs'], fileName: 'main' }, rolldownOptions: { external: ${external} } } }`,
  )

describe.concurrent('a library with lensmith external imports only the public entry', () => {
  test.each([
    ['tsup', '', tsup('')],
    ['tsup', 'with skipNodeModulesBundle', tsup('skipNodeModulesBundle: true')],
    ['tsdown', '', config('vite', "{ entry: ['src/main.ts'], format: ['esm', 'cjs'], plugins }")],
    ['vite', 'by name', vite("['lensmith']")],
    ['vite', 'by pattern', vite('[/^lensmith/, /node_modules/]')],
    ['vite', 'as every bare import', vite('id => !/^[./]/.test(id)')],
  ])('%s %s', async (tool, _how, settings) => {
    const folder = folderWith({ ...program(), 'package.json': manifest, [`${tool}.config.js`]: settings })
    await folder.tool(tool, ...(tool === 'vite' ? ['build'] : []))
    const bundles = readdirSync(folder.path('dist')).map(file => `dist/${file}`)
    expect(bundles).toHaveLength(2)
    for (const bundle of bundles) {
      const imports = folder.read(bundle).matchAll(/(?:from |require\()["'](.*?)["']/g)
      expect(new Set(Array.from(imports, ([, specifier]) => specifier))).toEqual(new Set(['lensmith']))
      expect(JSON.parse(await folder.run(NODES[20], bundle))).toMatchObject(reportOf(true))
    }
  })
})

test.concurrent("strict fails when tsup's swc plugin takes the files first", async () => {
  const files = { 'src/main.ts': DECORATED, 'tsconfig.json': tsconfig(NEST), 'tsup.config.js': tsup('') }
  const error = await folderWith({ ...files, 'package.json': manifest })
    .tool('tsup')
    .catch(error => error)
  expect(error.message).toMatch(/main\.ts:9:20.*Another plugin took this file first/s)
  expect(error.message).not.toMatch(/main\.ts:8:/)
})
