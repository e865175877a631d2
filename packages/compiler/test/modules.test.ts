import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { transform } from 'lensmith/compiler'
import { expect, onTestFinished, test } from 'vitest'

const LENSES = `import { filtering, path } from 'lensmith'
  export const zip = path('home', 'zip')
  export const byId = id => path('users', id)
  const minimum = 18
  export const adult = filtering(user => user.age >= minimum)
  export let moving = path('a')
  const hidden = path('home', 'zip')
  export { hidden as renamed }
  export default path('home', 'zip')`

async function compileIn(files, main) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, code] of Object.entries({ 'lenses.ts': LENSES, 'main.ts': main, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), code)
  }
  const result = await transform(`import { get } from 'lensmith'\n${main}`, join(root, 'main.ts'))
  return { ...result, dependencies: result.dependencies.map(file => relative(root, file)) }
}

test.each([
  ['a named import', {}, "import { zip as l } from './lenses'"],
  ['a default import', {}, "import l from './lenses.js'"],
  ['a renamed export', {}, "import { renamed as l } from './lenses.ts'"],
  ['a namespace', {}, "import * as all from './lenses'\nconst l = all.zip"],
  ['a barrel', { 'lib/index.ts': "export { default as l } from '../lenses'" }, "import { l } from './lib'"],
  [
    'an import that is exported',
    { 'b.ts': "import { zip } from './lenses'\nexport { zip as default }" },
    "import l from './b'",
  ],
  [
    'export * in a cycle',
    {
      'a.ts': "export * from './b'\nexport * from './lenses'",
      'b.ts': "export * from './a'\nexport * from 'gone'",
    },
    "import { zip as l } from './a'",
  ],
  [
    'export * as',
    { 'b.ts': "export * as all from './lenses'" },
    "import { all } from './b'\nconst l = all.zip",
  ],
  [
    'steps from a barrel',
    { 'b.ts': "export * from './lenses'\nexport * from 'lensmith'" },
    "import { path } from './b'\nconst l = path('home', 'zip')",
  ],
  [
    'a default function',
    { 'b.js': "import { zip } from './lenses'\nexport default function () { return zip }" },
    "import f from './b'\nconst l = f()",
  ],
  [
    'tsconfig paths',
    { 'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }' },
    "import { zip as l } from '@/lenses'",
  ],
  [
    'the paths of a referenced tsconfig',
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./app.json" }] }',
      'app.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    },
    "import { zip as l } from '@/lenses'",
  ],
])('a lens is traced through %s', async (_name, files, imports) => {
  const { code, sites, dependencies } = await compileIn(files, `${imports}\nget(d, l)`)
  expect(sites).toMatchObject([{ compiled: true }])
  expect(code).toContain('get_home_zip(d)')
  expect(dependencies.toSorted()).toEqual(
    ['lenses.ts', ...Object.keys(files).filter(file => !file.endsWith('.json'))].toSorted(),
  )
})

test('a local export wins over export *', async () => {
  const barrel = "import { path } from 'lensmith'\nexport * from './lenses'\nexport const zip = path('other')"
  expect((await compileIn({ 'b.ts': barrel }, "import { zip } from './b'\nget(d, zip)")).code).toContain(
    'get_other(d)',
  )
})

test("a function's arguments are passed on, and a predicate is taken from its lens", async () => {
  const { code } = await compileIn({}, "import { adult, byId } from './lenses'\nget(d, byId(id).to(adult))")
  expect(code).toContain('get_users_filtering(d, id, adult)')
})

test('an import stays in use, so that TypeScript keeps its side effects', async () => {
  expect((await compileIn({}, "import { zip } from './lenses'\nget(d, zip)")).code).toContain('return [zip]')
})

test.each([
  ['a let', {}, "import { moving as l } from './lenses'"],
  ['a name that is not exported', {}, "import { hidden as l } from './lenses'"],
  ['a missing file', {}, "import { l } from './gone'"],
  ['a file with a syntax error', { 'b.ts': `${LENSES}\n)` }, "import l from './b'"],
  ['a package', { 'node_modules/p/index.js': LENSES }, "import l from 'p'"],
  ['a file loaded as text', {}, "import l from './lenses.ts' with { type: 'text' }"],
  ['a default through export *', { 'b.ts': "export * from './lenses'" }, "import l from './b'"],
])('%s is left alone', async (_name, files, imports) => {
  expect(await compileIn(files, `${imports}\nget(d, l)`)).toMatchObject({
    map: null,
    sites: [{ compiled: false }],
  })
})

test('an import that no site needs is not read', async () => {
  const { dependencies } = await compileIn(
    {},
    "import { path } from 'lensmith'\nimport { byId } from './lenses'\nconst x = byId(1)\nget(d, path('a', byId))",
  )
  expect(dependencies).toEqual([])
})
