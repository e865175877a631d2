import { describe, expect, test } from 'vitest'
import { LINE, program, reportOf } from './program.js'
import { BUN, folderWith, NODES } from './workspace.js'

const PLUGIN = "import lensmith from 'lensmith/esbuild'\nconst plugin = lensmith({ strict: true })\n"
const PRELOAD = { 'bunfig.toml': 'preload = ["./preload.js"]', 'preload.js': `${PLUGIN}Bun.plugin(plugin)` }
const buildWith = settings =>
  `${PLUGIN}await Bun.build({ entrypoints: ['src/main.ts'], outdir: 'dist', plugins: [plugin], ${settings} })`
const UNKNOWN_LENS = "import { get } from 'lensmith'\nexport const read = (data, lens) => get(data, lens)\n"

const bun = (folder, file) => folder.run(BUN, '--no-install', file)

describe.concurrent('Bun', () => {
  test.each(['', "external: ['lensmith']"])('Bun.build({ %s })', async settings => {
    const folder = folderWith({ ...program(), 'build.js': buildWith(settings) })
    await bun(folder, 'build.js')
    expect(folder.read('dist/main.js')).not.toMatch(/from "lensmith\/internal"/)
    expect(JSON.parse(await folder.run(NODES[20], 'dist/main.js'))).toMatchObject(reportOf(true))
  })

  test('the runtime compiles what is imported and what is required', async () => {
    const folder = folderWith({
      ...program(),
      ...PRELOAD,
      'required.cjs': "require('./src/main.ts')",
      'old.cjs': `const { over, path } = require('lensmith')
module.exports = over({ a: 1 }, path('a'), () => new Error().stack).a`,
      'uses-old.cjs': "console.log(require('./old.cjs'))",
    })
    for (const file of ['src/main.ts', 'required.cjs'])
      expect(JSON.parse(await bun(folder, file))).toEqual({ ...reportOf(true), line: LINE })
    expect(await bun(folder, 'uses-old.cjs')).toContain('over_a')
  })

  test.each([
    ['build.js', { 'build.js': buildWith('') }],
    ['src/main.ts', PRELOAD],
  ])('strict fails in %s', async (file, files) => {
    const failing = bun(folderWith({ ...files, 'src/main.ts': UNKNOWN_LENS }), file)
    await expect(failing).rejects.toThrow('`lens` is a parameter')
  })
})
