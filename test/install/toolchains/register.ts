import { describe, expect, test } from 'vitest'
import { LINE, NEST, program, reportOf, tsconfig } from './program.js'
import { folderWith, NODES } from './workspace.js'

const REGISTER = ['--import', 'lensmith/register']
const TSX = ['--import', 'tsx']

const reportIn = async (folder, version, ...words) => JSON.parse(await folder.run(NODES[version], ...words))

describe.concurrent('node --import lensmith/register', () => {
  test.each([
    ['module', { module: 'node16', sourceMap: true }],
    ['commonjs', NEST],
  ])("tsc's output of type %s", async (type, options) => {
    const folder = folderWith({ ...program(), 'tsconfig.json': tsconfig(options) }, type)
    await folder.tool('tsc', '--noCheck')
    const { line } = await reportIn(folder, 20, 'dist/main.js')
    for (const version of [20, 24, 26]) {
      const flags = ['--throw-deprecation', ...REGISTER]
      expect(await reportIn(folder, version, ...flags, 'dist/main.js')).toEqual({ ...reportOf(true), line })
      const mapped = await reportIn(folder, version, '--enable-source-maps', ...flags, 'dist/main.js')
      expect(mapped).toEqual({ ...reportOf(true), line: LINE })
    }
  })

  test.each([24, 26])('TypeScript that Node %i strips', async version => {
    const folder = folderWith(program('.ts'))
    for (const flags of [REGISTER, ['--enable-source-maps', ...REGISTER]])
      expect(await reportIn(folder, version, ...flags, 'src/main.ts')).toEqual({
        ...reportOf(true),
        line: LINE,
      })
  })

  describe.each(['module', 'commonjs'])('with tsx, of type %s', type => {
    test.each([20, 24, 26])('on Node %i, in either order', async version => {
      const folder = folderWith(program(), type)
      for (const flags of [
        [...TSX, ...REGISTER],
        [...REGISTER, ...TSX],
      ]) {
        const report = await reportIn(folder, version, ...flags, 'src/main.ts')
        expect(report, flags.join(' ')).toEqual({ ...reportOf(true), line: LINE })
      }
    })
  })
})
