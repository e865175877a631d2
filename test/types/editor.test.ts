import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type Editor, openLibrary, openServer } from './editors.js'
import { Project } from './project.js'

const HEADER = `import { concat, filtering, get, keyOr, type Lens, lens, matching, or, over, path, pick, set, star } from 'lensmith'
import { type Order, order, type Shop, shop } from './shop.js'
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
  ])('completes %s', async (line, keys) => {
    expect((await editor.complete(...at(line))).sort()).toEqual(keys)
  })

  test.each([
    [`const ta|gs = path('tags').to(star())`, 'Optic<["tags", ["star"]]>'],
    [`const ci|ty = get(order, path('address', 'city'))`, 'string | undefined'],
    [`g|et(order, path('id'), 0)`, 'The focus, or an array of the foci'],
    [`pa|th((each: Order) => each.id)`, 'Follows keys as'],
    [`path('tags').t|o(star(), star())`, 'This lens followed by others'],
  ])('explains %s', async (line, words) => {
    expect(await editor.hover(...at(line))).toContain(words)
  })
})
