// Vitest's coverage reads the same with the plugin as without it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { node } from './command.js'
import { checkout, createProject, linkPackage } from './project.js'

const FILES = {
  'lib/lenses.ts': `import { filtering, path, star } from 'lensmith'
export const name = path('user', 'name')
export const scoreAt = (index: number) => path('user', 'scores', index)
export const field = (key: string) => path('user', key)
export const high = path('user', 'scores').to(star(), filtering((score: number) => score > 1))
`,
  'lib/tested.ts': `import { get, over, path, set, update } from 'lensmith'
import { compile } from 'lensmith/jit'
import { field, high, name, scoreAt } from './lenses.js'
export function read(data: any) {
  return get(data, name)
}
export const first = (data: any) => get(data, scoreAt(0))
export const city = (data: any) => get(data, path((each: any) => each.user.city))
export const choose = (data: any, isName: boolean) => get(data, isName ? name : high)
export const prebuilt = compile(field('nick'))
export const plain = compile(path('user', 'city'))
export function write(data: any, key: string) {
  const scaled = over(data, high, (score: number) => score * 10)
  return update(scaled, set(name, 'Eve'), set(path('user', key), 1))
}`,
  'lib/half-tested.js': `import { get, path, set } from 'lensmith'
export function either(data, isRead) {
  if (isRead) return get(data, path('a'))
  return set(data, path('a'), 1)
}
export const never = data => get(data, path('b'))
`,
  'lib.test.js': `import { choose, first, city, read, write } from './lib/tested.js'
import { either } from './lib/half-tested.js'
test('runs', () => {
  const data = { user: { name: 'Ada', city: 'Oslo', scores: [1, 2] } }
  expect([read(data), first(data), city(data), either({ a: 1 }, true)]).toEqual(['Ada', 1, 'Oslo', 1])
  expect([choose(data, true), choose(data, false)]).toEqual(['Ada', [2]])
  expect(write(data, 'id').user).toEqual({ name: 'Eve', city: 'Oslo', scores: [1, 20], id: 1 })
  console.log(String(read).includes('get_user_name(') ? 'runs compiled' : 'runs as written')
})`,
}

function coverageOf(plugins) {
  const test = {
    globals: true,
    server: { deps: { external: ['/dist/'] } },
    coverage: { include: ['lib/**'], reporter: ['json-summary'] },
  }
  const project = createProject({
    ...FILES,
    'vitest.config.js': `import lensmith from 'lensmith/vite'
      export default { plugins: ${plugins}, test: ${JSON.stringify(test)} }`,
  })
  const modules = project.path('node_modules')
  linkPackage(modules, 'vitest')
  linkPackage(modules, '@vitest/coverage-v8', join(checkout, 'test/node_modules/@vitest/coverage-v8'))
  const { status, stdout, stderr } = node(project, 'node_modules/vitest/vitest.mjs', 'run', '--coverage')
  expect(status, stdout + stderr).toBe(0)
  const summary = readFileSync(project.path('coverage/coverage-summary.json'), 'utf8')
  return { stdout, files: JSON.parse(summary.replaceAll(project.path('lib/'), '')) }
}

test('generated code does not count, and tested code still does', () => {
  const [plain, compiled] = ['[]', '[lensmith({ strict: true })]'].map(coverageOf)
  expect(compiled.stdout).toContain('runs compiled')
  expect(compiled.files).toEqual(plain.files)
  const shares = ['lenses.ts', 'tested.ts', 'half-tested.js'].map(file => compiled.files[file].functions.pct)
  expect(shares).toEqual([100, 100, 50])
})
