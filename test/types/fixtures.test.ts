import { afterAll, describe, expect, test } from 'vitest'
import { Project } from './project.js'

const FIXTURES = [
  'keys.ts',
  'traversals.ts',
  'combinators.ts',
  'verbs.ts',
  'signatures.ts',
  'text.ts',
  'data-last.ts',
  'each-and-keys.ts',
  'reshaping.ts',
  'pipe.ts',
  'union-constraints.ts',
]

const project = new Project()
afterAll(() => project.remove())

describe.each(['5.4', 'newest'] as const)('TypeScript %s', version => {
  test('passes the fixtures and the declaration files with no Node or DOM types', async () => {
    expect(await project.check(version, FIXTURES)).toBe('')
  })

  test('passes them for a bundler, with the strictest options', async () => {
    const options = {
      module: 'esnext',
      moduleResolution: 'bundler',
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
    }
    expect(await project.check(version, [...FIXTURES, 'exact-optionals.ts'], options)).toBe('')
  })

  test("types Zod and Valibot schemas, and Remeda's pipes", async () => {
    // Their own declarations need the DOM's.
    expect(await project.check(version, ['schemas.ts', 'remeda.ts'], { skipLibCheck: true })).toBe('')
  })

  test('writes declarations for exported lenses and results, and they work in turn', async () => {
    const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: version }
    expect(await project.check(version, ['exported.ts'], options)).toBe('')
    const user = `
      import { get } from 'lensmith'
      import { anchored, recursive } from './${version}/exported.js'
      import { type Order, shop, the } from './${version}/shop.js'
      the(get(shop, anchored)).is<Order[]>()
      the(get(shop.catalogue, recursive)).is<string | undefined>()`
    expect(await project.check(version, [project.write('user.ts', user)])).toBe('')
  })
})
