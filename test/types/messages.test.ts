import { afterAll, expect, test } from 'vitest'
import { Project } from './project.js'

const HEADER = `import { append, assign, concat, convert, convertAsync, each, ensure, exists, get, type Lens, lens, over, parsePath, path, pick, pipe, remove, required, set, star, type Traversal, update } from 'lensmith'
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
  `convert(shop, path('wrnog'), text => text.trim()).name`,
  `convertAsync(shop, path('wrnog'), async text => text.trim())`,
  `ensure(shop, path('wrnog'), '').name`,
  `assign(shop, path('wrnog'), { a: 1 })`,
  `append(shop, path('wrnog'), 1)`,
  `update(shop, append(path('wrnog'), 1, 2))`,
  `pipe(shop, convert(path('wrnog'), text => text.trim()), set(path('name'), '')).name`,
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

const ADVICE = {
  'It is an array: add star() or a position': [
    `get(shop, path('orders', 'id'))`,
    `set(shop, path('orders', 0, 'lines', 'count'), 1)`,
    `lens<Shop>().to(parsePath('latest.lines.count'))`,
  ],
  'split the keys, or use parsePath': [
    `get(shop, path('owner.email'))`,
    `update(shop, remove(path('orders[0]')))`,
  ],
  'A step must be called: write star(), not star': [
    `get(shop.orders, star)`,
    `get(shop, path('orders').to(star, path('id')))`,
    `lens<Shop>().to(path('orders'), star)`,
    `concat(path('orders'), star)`,
    `concat(${'path(0), '.repeat(9)}star)`,
    `each(star, path('id'))`,
    `required(star)`,
    `update(shop.orders, remove(star))`,
  ],
  'The data comes first, and the lens second': [
    `get(path('name'), shop)`,
    `get(path('name'), shop, '')`,
    `set(path('name'), '', shop)`,
    `remove(path('name'), shop)`,
  ],
}

test.each(['5.4', 'newest'] as const)('a common mistake says what to write, on %s', async version => {
  const mistakes = Object.entries(ADVICE).flatMap(([advice, lines]) => lines.map(line => ({ advice, line })))
  project.write('advice.ts', [HEADER, ...mistakes.map(({ line }) => line)].join('\n'))
  const errors = (await project.check(version, ['advice.ts'])).split(/\n(?! )/)
  expect(errors).toHaveLength(mistakes.length)
  errors.forEach((error, i) => {
    expect(error).toContain(`advice.ts(${i + 3},`)
    expect(error).toContain(mistakes[i].advice)
    expect(error.length).toBeLessThan(350)
  })
})
