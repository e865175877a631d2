import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from './chromium.js'

const root = import.meta.dirname
const LOOPBACK = { host: '127.0.0.1', port: 0 }

let browser, site
beforeAll(async () => {
  await build({ root, logLevel: 'warn' })
  site = await preview({ root, preview: LOOPBACK })
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

async function open(server, settings = {}) {
  const page = await browser.newPage(settings)
  onTestFinished(() => page.close())
  const errors = []
  page.on('pageerror', error => errors.push(error.message))
  await page.addInitScript(() => {
    globalThis.refusals = []
    addEventListener('securitypolicyviolation', event => globalThis.refusals.push(event.blockedURI))
  })
  await page.goto(server.resolvedUrls.local[0])
  await page.locator('li').first().waitFor()
  return { page, errors }
}

const columnsOf = page =>
  page.$$eval('section', sections =>
    sections.map(section => [...section.querySelectorAll('small, p')].map(node => node.textContent)),
  )

const press = (page, card, name) =>
  page.locator('li', { hasText: card }).getByRole('button', { name, exact: true }).click()

test('updates its state through compiled lenses where eval is forbidden', async () => {
  const { page, errors } = await open(site)
  await page.getByLabel('New card').fill('Ship it')
  await page.keyboard.press('Enter')
  await press(page, 'Ship it', 'Urgent')
  await press(page, 'Fix the build', 'Next')
  await press(page, 'Fix the build', 'Urgent')
  await press(page, 'Write the tests', 'Delete')
  expect(await columnsOf(page)).toEqual([
    ['1 urgent', 'Ship it'],
    ['0 urgent'],
    ['0 urgent', 'Fix the build'],
  ])

  await page.getByRole('button', { name: 'Undo' }).click()
  expect((await columnsOf(page))[0]).toEqual(['1 urgent', 'Write the tests', 'Ship it'])
  await page.screenshot({ path: join(root, '.tmp/board.png') })
  expect(errors).toEqual([])
})

test.each([
  ['falls back under the policy, after asking once', false, /gave the lens back/, ['eval']],
  ['generates code without the policy', true, /generated code/, []],
])('compile() %s', async (_case, bypassCSP, engine, refusals) => {
  const { page, errors } = await open(site, { bypassCSP })
  await page.getByLabel('Read a path').fill('columns[1].cards.*.title')
  expect(await page.textContent('#answer')).toBe('["Fix the build"]')
  expect(await page.textContent('#engine')).toMatch(engine)
  expect(await page.evaluate(() => globalThis.refusals)).toEqual(refusals)
  expect(errors).toEqual([])
})

test('a path in another syntax is answered with what to write', async () => {
  const { page, errors } = await open(site)
  await page.getByLabel('Read a path').fill('$.columns')
  expect(await page.textContent('#answer')).toContain('offset 0')
  expect(errors).toEqual([])
})

test('under the dev server, the page follows an edited lens, through a strict error too', async () => {
  mkdirSync(join(root, '.tmp'), { recursive: true })
  const copy = mkdtempSync(join(root, '.tmp/dev-'))
  onTestFinished(() => rmSync(copy, { recursive: true }))
  for (const part of ['index.html', 'vite.config.ts', 'src'])
    cpSync(join(root, part), join(copy, part), { recursive: true })
  const server = await createServer({ root: copy, logLevel: 'silent', server: LOOPBACK })
  onTestFinished(() => server.close())
  const { page } = await open(await server.listen())

  const file = join(copy, 'src/lenses.ts')
  const lenses = readFileSync(file, 'utf8')
  writeFileSync(file, lenses.replace("= path('cards')", "= path(...'cards'.split('.'))"))
  await page.getByText('is left to the runtime').first().waitFor()
  writeFileSync(file, lenses.replace('urgent: true', 'urgent: false'))
  await page.locator('section', { hasText: 'To do' }).getByText('1 urgent').waitFor()
  expect(await columnsOf(page)).toEqual([
    ['1 urgent', 'Write the tests'],
    ['0 urgent', 'Fix the build'],
    ['0 urgent'],
  ])
})
