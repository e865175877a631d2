import { afterAll, expect, test } from 'vitest'
import { Project } from './project.js'

const HEADER = `import { concat, get, type Lens, lens, over, parsePath, path, pick, remove, set, star } from 'lensmith'
import { type Shop, shop } from './shop.js'`

const MISTAKES = [
  `get(shop, path('owner', 'wrnog'))`,
  `get(shop, path('wrnog', 'email'), '').trim()`,
  `set(shop, path('owner', 'wrnog'), '')`,
  `over(shop, path('owner', 'wrnog'), text => text.trim())`,
  `remove(shop, path('owner', 'wrnog')).name`,
  `get(shop, path('orders').to(star(), path('wrnog')))`,
  `get(shop, parsePath('orders[*].wrnog'))`,
  `get(shop, pick({ name: path('wrnog') }))`,
  `lens<Shop>().to(path('wrnog'), star(), path('id'))`,
  `get(shop, lens<Shop>().to(path('orders'), star(), path('wrnog')))`,
  `concat(lens<Shop>(), path('wrnog'))`,
  `const declared: Lens<Shop, string> = path('wrnog')`,
]

const project = new Project()
afterAll(() => project.remove())

test.each(['5.4', 'newest'] as const)(
  'a wrong key is one short error that names it, on %s',
  async version => {
    project.write('mistakes.ts', [HEADER, ...MISTAKES].join('\n'))
    const errors = (await project.check(version, ['mistakes.ts'])).split('\n')
    expect(errors).toHaveLength(MISTAKES.length)
    errors.forEach((error, i) => {
      expect(error).toContain(`mistakes.ts(${i + 3},`)
      expect(error).toContain("The data has no key 'wrnog' there")
      expect(error.length).toBeLessThan(220)
    })
  },
)
