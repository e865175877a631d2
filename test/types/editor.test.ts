import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type Editor, openLibrary, openServer } from './editors.js'
import { Project } from './project.js'

const HEADER = `import { concat, descendants, each, exists, filtering, forceOver, get, keyOr, type Lens, lens } from 'lensmith'
import { matching, or, over, path, pick, remove, set, star, update } from 'lensmith'
import { append, assign, convert, ensure, pipe as reshape } from 'lensmith'
import { type Order, order, type Payment, type Shop, shop } from './shop.js'
declare function setShop(next: Shop | ((before: Shop) => Shop)): void
declare function pipe<A, B, C>(data: A, first: (a: A) => B, second: (b: B) => C): C
`
const OWNER = ['email', 'phone']
const ORDER = ['address', 'id', 'lines', 'payment', 'status']
const LINE = ['count', 'gift', 'note', 'sku']

/** `|` marks the cursor. */
const at = (line: string): [string, number] => [HEADER + line.replace('|', ''), line.indexOf('|')]

describe.each([
  ['5.4', openLibrary],
  ['newest', openServer],
])('an editor on TypeScript %s', (_version, open) => {
  const project = new Project()
  let editor: Editor
  beforeAll(async () => {
    editor = await open(project)
  }, 60_000)
  afterAll(async () => {
    await editor.close()
    project.remove()
  })

  test.each([
    [`get(order, path('|'))`, ORDER],
    [`get(shop, path('owner', '|'))`, OWNER],
    [`get(shop, path('owner', 'em|'))`, OWNER],
    [`get(shop, path('owner', '|`, OWNER],
    [`get(shop, path('latest', '|', 'city'))`, ORDER],
    [`get(shop, path('owner', '|'), '')`, OWNER],
    [`set(shop, path('orders', 0, 'lines', 0, '|'), 1)`, LINE],
    [`set(shop, path('owner', '|'))`, OWNER],
    [`over(shop, path('owner', '|'), text => text)`, OWNER],
    [`get(order, path('lines').to(star(), path('|')))`, LINE],
    [`get(order, concat(path('lines'), star(), path('|')))`, LINE],
    [`get(order, path('payment', '|'))`, ['expires', 'iban', 'kind', 'last4']],
    [`get(order, or(path('id'), path('|')))`, ORDER],
    [`get(order, pick({ one: path('|') }))`, ORDER],
    [`get(order, keyOr('|', 0))`, ORDER],
    [`lens<Order>().to(path('|'))`, ORDER],
    [`lens<Shop>().to(path('owner', '|'))`, OWNER],
    [`lens<Order>().to(path('lines'), star()).to(path('|'))`, LINE],
    [`lens<Order>().to(path('payment'), matching({ kind: 'transfer' }), path('|'))`, ['iban', 'kind']],
    [`lens<Order>().to(path('payment'), matching({ kind: '|' }))`, ['card', 'transfer']],
    [`lens<Order>().to(path('lines'), star(), filtering(line => line.|))`, LINE],
    [`const declared: Lens<Shop, string> = path('owner', '|')`, OWNER],
    [`over(shop, path('owner', '|'))`, OWNER],
    [`forceOver(shop, path('owner', '|'))`, OWNER],
    [`forceOver(shop, path('owner', '|'), text => text)`, OWNER],
    [`update(shop, set(path('owner', '|'), ''))`, OWNER],
    [`update(shop, set(path('owner', '|')))`, OWNER],
    [`update(shop, set(path('name'), ''), order.id > 1 && over(path('owner', 'em|'), text => text))`, OWNER],
    [`update(order, remove(path('lines').to(star(), each(path('note'), path('|')))))`, LINE],
    [`update(order, over(path('lines', 0), line => update(line, set(path('|'), 1))))`, LINE],
    [`setShop(set(path('owner', '|'), ''))`, OWNER],
    [`pipe(shop, get(path('latest')), get(path('|')))`, ORDER],
    [`convert(shop, path('owner', '|'))`, OWNER],
    [`append(order, path('|'))`, ORDER],
    [`append(order, path('|'), 1)`, ORDER],
    [`update(order, append(path('|'), 1))`, ORDER],
    [`update(shop, ensure(path('owner', '|'), ''))`, OWNER],
    [`assign(order, path('lines', 0), { | })`, LINE],
    [`reshape(shop, convert(path('name'), () => order), set(path('name', '|'), 1))`, ORDER],
    [`order.lines.map(get(path('|')))`, LINE],
    [`order.lines.filter(exists(path('|')))`, LINE],
    [`get(lens<Shop>().to(path('owner', '|')))`, OWNER],
    [`get(shop, descendants<Payment>().to(matching({ kind: 'transfer' }), path('|')))`, ['iban', 'kind']],
  ])('completes %s', async (line, keys) => {
    expect((await editor.complete(...at(line))).sort()).toEqual(keys)
  })

  test.each([
    [`const ta|gs = path('tags').to(star())`, 'Optic<["tags", ["star"]]>'],
    [`const ci|ty = get(order, path('address', 'city'))`, 'string | undefined'],
    [`g|et(order, path('id'), 0)`, 'The focus, or an array of the foci'],
    [`s|et(order, path('id'), 0)`, 'Like assignment'],
    [`update(order, s|et(path('id'), 0))`, 'Like assignment'],
    [`pa|th((each: Order) => each.id)`, 'Follows keys as'],
    [`path('tags').t|o(star(), star())`, 'This lens followed by others'],
  ])('explains %s', async (line, words) => {
    expect(await editor.hover(...at(line))).toContain(words)
  })
})
