import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { transform, transformSync } from 'lensmith/compiler'
import { expect, onTestFinished, test } from 'vitest'

const LENSES = `import { filtering, path } from 'lensmith'
  export const zip = path('home', 'zip')
  export const byId = id => path('users', id)
  const minimum = 18
  export const adult = filtering(user => user.age >= minimum)
  export let moving = path('a')
  export const move = () => (moving = path('b'))
  export const frozen = Object.freeze({ zip, home: Object.freeze([zip]), shallow: { zip } })
  export const asserted = { home: { zip, at(key: string) { return path('home', key) } } } as const
  export const open = { zip }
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
  ['a frozen group', {}, "import { frozen } from './lenses'\nconst l = frozen.home[0]"],
  ['a group as const', {}, "import * as all from './lenses'\nconst { home: { zip: l } } = all.asserted"],
  ['a method of a group', {}, "import { asserted } from './lenses'\nconst l = asserted.home.at('zip')"],
  [
    'a default group',
    { 'b.ts': "import { zip } from './lenses'\nexport default { zip } as const" },
    "import all from './b'\nconst l = all.zip",
  ],
  [
    'the var of a built package',
    { 'b.js': "import { zip } from './lenses'\nvar l = zip;\nexport { l };" },
    "import { l } from './b.js'",
  ],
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
  ['a let that is assigned to', {}, "import { moving as l } from './lenses'"],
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

test.each([
  [
    'is not frozen',
    'open.zip',
    '',
    'Wrap the literal that holds `zip` in Object.freeze(), or put `as const` after it',
  ],
  ['is frozen only at the top', 'frozen.shallow.zip', '', 'Wrap the literal that holds `zip`'],
  ['is written to in sight', 'asserted.home.zip', 'Object.assign(asserted.home, other)', 'is written to'],
])('a member of an imported group that %s is left, with the fix', async (_name, lens, statement, reason) => {
  const { sites } = await compileIn(
    {},
    `import { asserted, frozen, open } from './lenses'\n${statement}\nget(d, ${lens})`,
  )
  expect(sites).toMatchObject([{ compiled: false, reason: expect.stringContaining(reason) }])
})

test('a syntax error in a lens module is the reason', async () => {
  const { sites } = await compileIn(
    { 'b.ts': 'export const l = path(\n  ;' },
    "import { l } from './b'\nget(d, l)",
  )
  expect(sites[0].reason).toMatch(/b\.ts:2:3 has a syntax error: .* expected\. Correct that file\.$/)
})

test('a lens module that is not UTF-8 is not read from', async () => {
  const latin1 = Buffer.from("import { path } from 'lensmith'\nexport const l = path('é')", 'latin1')
  const { sites } = await compileIn({ 'b.ts': latin1 }, "import { l } from './b'\nget(d, l)")
  expect(sites[0].reason).toMatch(/b\.ts is not UTF-8 text.* Save it as UTF-8\.$/)
})

test('a module that is not UTF-8 is left alone, and its sites say so', async () => {
  const latin1 = Buffer.from("import { path } from 'lensmith'\nget(d, path('é'))", 'latin1')
  expect(await compileIn({ 'main.ts': latin1 }, latin1.toString())).toMatchObject({
    map: null,
    sites: [{ compiled: false, reason: expect.stringContaining('main.ts is not UTF-8') }],
  })
})

test('transformSync follows imports too, and refuses a resolver that answers later', () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  writeFileSync(join(root, 'lenses.ts'), LENSES)
  const main = "import { get } from 'lensmith'\nimport { zip } from './lenses'\nget(d, zip)"
  expect(transformSync(main, join(root, 'main.ts')).code).toContain('get_home_zip(d)')
  expect(() => transformSync(main, 'main.ts', { resolve: async () => undefined })).toThrow(
    'must be synchronous',
  )
})

test('an import that no site needs is not read', async () => {
  const { dependencies } = await compileIn(
    {},
    "import { path } from 'lensmith'\nimport { byId } from './lenses'\nconst x = byId(1)\nget(d, path('a', byId(2).key))",
  )
  expect(dependencies).toEqual([])
})
