import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { DECORATED, LINE, NEST, program, reportOf, tsconfig } from './program.js'
import { folderWith, NODES, root } from './workspace.js'

const SWC = `import { readdirSync, mkdirSync, writeFileSync } from 'node:fs'
import { transformFileSync } from '@swc/core'
mkdirSync('dist/lenses', { recursive: true })
for (const file of readdirSync('src', { recursive: true }).filter(file => file.endsWith('.ts'))) {
  const jsc = { target: 'es2022', externalHelpers: process.argv[2] === 'external' }
  const { code } = transformFileSync('src/' + file, { jsc, module: { type: 'commonjs' } })
  writeFileSync('dist/' + file.replace(/ts$/, 'js'), code)
}
`

const build = folder => folder.tool('lensmith', 'build', 'dist', '--out', 'build', '--strict')
const reportIn = async (folder, ...words) => JSON.parse(await folder.run(NODES[20], ...words))

describe.concurrent('lensmith build', () => {
  test.each([
    ['ES modules', 'module', { module: 'node16', sourceMap: true, experimentalDecorators: true }],
    ['CommonJS, as NestJS emits it', 'commonjs', NEST],
    [
      'CommonJS with tslib',
      'commonjs',
      { ...NEST, importHelpers: true, sourceMap: false, inlineSourceMap: true },
    ],
  ])("tsc's %s", async (_name, type, options) => {
    const folder = folderWith(
      { ...program(), 'src/users.ts': DECORATED, 'tsconfig.json': tsconfig(options) },
      type,
    )
    await folder.tool('tsc', '--noCheck')
    expect(await build(folder)).toMatch(/^11 of 12 sites compiled into build$/m)
    expect(await reportIn(folder, '--enable-source-maps', 'build/main.js')).toEqual({
      ...reportOf(true),
      line: LINE,
    })
  })

  test.each(['inline', 'external'])("swc's CommonJS with %s helpers", async helpers => {
    const folder = folderWith({ ...program(), 'swc.mjs': SWC }, 'commonjs')
    await folder.run(NODES[20], 'swc.mjs', helpers)
    await build(folder)
    expect(await reportIn(folder, 'build/main.js')).toMatchObject(reportOf(true))
  })

  test('follows an incremental run of tsc, and production needs no compiler', async ({ onTestFinished }) => {
    const folder = folderWith({ ...program(), 'tsconfig.json': tsconfig(NEST) }, 'commonjs')
    for (const key of ['scores', 'zip']) {
      folder.write({ 'src/lenses/user.ts': program()['src/lenses/user.ts'].replace("'zip'", `'${key}'`) })
      await folder.tool('tsc', '--noCheck')
      await build(folder)
    }
    const server = mkdtempSync(join(tmpdir(), 'lensmith-server-'))
    onTestFinished(() => rmSync(server, { recursive: true }))
    cpSync(folder.path('build'), server, { recursive: true })
    cpSync(join(root, 'node_modules/lensmith'), join(server, 'node_modules/lensmith'), { recursive: true })
    expect(await reportIn(folder, join(server, 'main.js'))).toMatchObject(reportOf(true))
  })
})
