import { transformSync as esbuild } from 'esbuild'
import { transform } from 'lensmith/compiler'
import { expect, test } from 'vitest'
import { createCompiler } from '../src/compiler.js'

const IMPORT = "import * as L from 'lensmith'; import { get, path } from 'lensmith'\n"

const findingsIn = async (code, file = 'barrel.ts') =>
  (await transform(code, file)).sites.map(({ line, verb, compiled }) => ({ line, verb, compiled }))

test.each([
  ["export * from 'lensmith'", '*'],
  ["export * as lenses from 'lensmith'", '*'],
  ["export { path, set as put,\n get } from 'lensmith'", 'set'],
  ['export { get }', 'get'],
  ['export { L }', '*'],
  ['export default get', 'get'],
  ['export default { path, get }', 'get'],
  ['export const read = get', 'get'],
  ['const read = L.get; export { read }', 'get'],
  ['export const { path: at, over } = L', 'over'],
])('%s is a finding', async (statement, verb) => {
  expect(await findingsIn(IMPORT + statement)).toEqual([{ line: 2, verb, compiled: false }])
})

test.each([
  ["module.exports = require('lensmith')", '*'],
  ["module.exports = { ...require('lensmith'), mine }", '*'],
  ["const { set } = require('lensmith'); exports.put = set", 'set'],
  [esbuild("export * from 'lensmith'", { format: 'cjs' }).code, '*'],
  [esbuild("export { over } from 'lensmith'", { format: 'cjs' }).code, 'over'],
])('and so is CommonJS %#', async (code, verb) => {
  expect(await findingsIn(code, 'barrel.cjs')).toMatchObject([{ verb, compiled: false }])
})

test.each([
  "export { path, star, type Lens } from 'lensmith'",
  "export type * from 'lensmith'",
  "export type { get } from 'lensmith'",
  "export { type set } from 'lensmith'",
  "export * from 'lensmith/deep'",
  "export { get as fetch } from './http'",
  'export { path }',
  'const read = get',
])('%s is none', async statement => {
  expect(await findingsIn(IMPORT + statement)).toEqual([])
})

test('it says what to do, and fails a strict build unless it is waived', async () => {
  const code =
    "export { get, set } from 'lensmith'\n// lensmith-runtime\nexport {\n  over,\n} from 'lensmith'"
  const { sites, unwaived } = await createCompiler()(code, 'barrel.js', {})
  expect(sites.map(site => site.line)).toEqual([1, 3])
  expect(unwaived).toMatchObject([
    { line: 1, reason: expect.stringMatching(/re-exports `get`, `set`.*Import verbs from 'lensmith'/) },
  ])
})
