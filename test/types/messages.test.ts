import { afterAll, expect, test } from 'vitest'
import { Project } from './project.js'

const HEADER = `import { concat, each, exists, get, type Lens, lens, over, parsePath, path, pick, remove, set, star, type Traversal, update } from 'lensmith'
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
  `get(shop, each(path('name'), path('wrnog')))`,
  `get(shop, parsePath('orders.0.wrnog', { arrays: true }))`,
  `update(shop, set(path('owner', 'wrnog'), '')).name`,
  `update(shop, shop.name === '' && over(path('owner', 'wrnog'), text => text.trim()))`,
  `update(shop, remove(path('wrnog')))`,
  `shop.orders.map(get(path('wrnog'))).map(text => text.trim())`,
  `shop.orders.filter(exists(path('wrnog')))`,
  `get(lens<Shop>().to(path('wrnog')))(shop)`,
  `set(path('wrnog'), '')(shop)`,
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

const MANY_AS_ONE = [
  `const inPlace: Lens<Shop, string> = path('tags').to(star())`,
  `const tags = path('tags').to(star()), constant: Lens<Shop, string> = tags`,
  `declare const many: Traversal<Shop, string>; const declared: Lens<Shop, string> = many`,
  `declare function use<A>(field: Lens<Shop, A>): A; use(each(path('name')))`,
]

test.each(['5.4', 'newest'] as const)(
  'a traversal given as a Lens says what to use, on %s',
  async version => {
    project.write('many.ts', [HEADER, ...MANY_AS_ONE].join('\n'))
    const errors = (await project.check(version, ['many.ts'])).split(/\n(?! )/)
    expect(errors).toHaveLength(MANY_AS_ONE.length)
    for (const error of errors) expect(error).toContain('use Traversal instead of Lens')
  },
)
