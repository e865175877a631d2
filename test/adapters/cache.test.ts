// The cache on disk may change the speed, and nothing else. Each run is a new process, which says whether it loaded
// the parser.
import { execFile } from 'node:child_process'
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { lensAt, probe } from './forks.js'
import { checkout, createProject, linkPackage } from './project.js'

const CACHE = 'node_modules/.cache/lensmith'

/** `--require` reaches Node's loader thread too. */
const WATCH_PARSER = `const Module = require('node:module')
const load = Module._load
Module._load = (name, ...rest) => {
  if (name === 'ts-morph') require('node:fs').writeSync(2, 'parsed')
  return load(name, ...rest)
}`

const reader = lens => `import { over } from 'lensmith'
import { lens } from './barrel.js'
console.log(JSON.stringify(${probe(lens)}))
`

const FILES = {
  'package.json': '{ "type": "module", "imports": { "#lens": "./first.js" } }',
  'watch-parser.cjs': WATCH_PARSER,
  'first.js': lensAt('first'),
  'other.js': lensAt('other'),
  'barrel.js': "export * from '#lens'",
  'main.js': reader('lens'),
  'esbuild.js': `import { build } from 'esbuild'
import lensmith from 'lensmith/esbuild'
const { plugin, ...settings } = JSON.parse(process.argv[2])
await build({ entryPoints: ['main.js'], bundle: true, outfile: 'out.cjs', plugins: [lensmith(plugin)], ...settings })
await import('./out.cjs')`,
  'rollup.js': `import { rollup } from 'rollup'
import lensmith from 'lensmith/vite'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
const { imports } = JSON.parse(readFileSync('package.json', 'utf8'))
const mapped = { name: 'imports', resolveId: id => imports[id] && resolve(imports[id]) }
const built = await rollup({ input: 'main.js', external: ['lensmith'], plugins: [lensmith(), mapped] })
await built.write({ file: 'out.js' })
await import('./out.js')`,
  'webpack.js': `import webpack from 'webpack'
const rules = [{ test: /\\.js$/, loader: 'lensmith/loader' }]
const output = { path: process.cwd(), filename: 'out.cjs' }
webpack({ mode: 'none', entry: './main.js', output, module: { rules } }, () => import('./out.cjs'))`,
}

const ROUTES = {
  register: () => ['--import', 'lensmith/register', 'main.js'],
  'register through -r': () => ['-r', 'lensmith/register', 'main.js'],
  esbuild: (settings = {}) => ['esbuild.js', JSON.stringify(settings)],
  rollup: () => ['rollup.js'],
  webpack: () => ['webpack.js'],
}

function setUp(route) {
  const project = createProject(FILES, { copied: true })
  const modules = project.path('node_modules')
  for (const name of ['ts-morph', 'esbuild']) linkPackage(modules, name)
  for (const name of ['rollup', 'webpack'])
    linkPackage(modules, name, `${checkout}/test/node_modules/${name}`)
  function start({ env, settings } = {}) {
    const words = ['--require', './watch-parser.cjs', ...ROUTES[route](settings)]
    const options = { cwd: project.root, env: { ...process.env, LENSMITH_CACHE: '', ...env } }
    return promisify(execFile)(process.execPath, words, options)
  }
  async function run(how) {
    const { stdout, stderr } = await start(how)
    return { ...JSON.parse(stdout), parsed: stderr.includes('parsed') }
  }
  const entries = () => readdirSync(project.path(CACHE)).map(name => project.path(`${CACHE}/${name}`))
  return { ...project, start, run, entries }
}

const cold = key => ({ key, compiled: true, parsed: true })
const warm = key => ({ key, compiled: true, parsed: false })

test.each(Object.keys(ROUTES))(
  'under %s, a result lasts until something that it was made from changes',
  async route => {
    const { run, write, entries } = setUp(route)
    expect(await run()).toEqual(cold('first'))
    expect(await run()).toEqual(warm('first'))
    write({ 'first.js': lensAt('final') })
    expect(await run(), 'a file behind a barrel').toEqual(cold('final'))
    const count = entries().length
    write({ 'main.js': reader('path("real")').replace('{ over }', '{ over, path }') })
    expect(await run(), 'the module itself').toEqual(cold('real'))
    expect(entries()).toHaveLength(count)
  },
)

test.each(Object.keys(ROUTES))('under %s, another answer of the resolver outdates a result', async route => {
  const { run, write } = setUp(route)
  await run()
  write({ 'package.json': FILES['package.json'].replace('first', 'other') })
  expect(await run()).toEqual(cold('other'))
})

test('NODE_DEBUG tells why register has left a site, from the cache too', async () => {
  const { start, write } = setUp('register')
  write({ 'main.js': reader('[lens].pop()') })
  for (const parsed of [true, false]) {
    const { stderr } = await start({ env: { NODE_DEBUG: 'lensmith' } })
    expect(stderr.includes('parsed')).toBe(parsed)
    expect(stderr).toMatch(/main\.js:5:3 {2}over {2}not compiled: `\[lens\]/)
  }
})

test('another build of the same version of lensmith outdates a result', async () => {
  const { run, path } = setUp('register')
  await run()
  appendFileSync(path('node_modules/lensmith/dist/chunks/core.js'), '\n// patched\n')
  expect(await run()).toEqual(cold('first'))
})

describe('the options of a build', () => {
  test('exclude takes effect on a warm cache', async () => {
    const { run } = setUp('esbuild')
    await run()
    expect(await run({ settings: { plugin: { exclude: 'first.js' } } })).toMatchObject({ compiled: false })
  })

  test('a source map is not taken from a build that made none', async () => {
    const { run, path } = setUp('esbuild')
    await run()
    expect(await run({ settings: { sourcemap: true } })).toEqual(cold('first'))
    expect(JSON.parse(readFileSync(path('out.cjs.map'), 'utf8')).sourcesContent).toContain(FILES['main.js'])
  })

  test('strict fails from the cache as it does without', async () => {
    const { run, write } = setUp('esbuild')
    write({ 'main.js': reader('[lens].pop()') })
    await run()
    const { stderr } = await run({ settings: { plugin: { strict: true } } }).catch(error => error)
    expect(stderr).toMatch(/is left to the runtime[^]*main\.js:5/)
    expect(stderr).not.toContain('parsed')
  })
})

test.each([
  ['cut short', text => text.slice(0, text.length / 2)],
  ['empty', () => ''],
  ['valid JSON with another key in it', text => text.replaceAll("'first'", "'other'")],
])('an entry that is %s is written anew', async (_name, damage) => {
  const { run, entries } = setUp('register')
  await run()
  for (const entry of entries()) writeFileSync(entry, damage(readFileSync(entry, 'utf8')))
  expect(await run()).toEqual(cold('first'))
  expect(await run()).toEqual(warm('first'))
})

// Permissions would not stop a test that runs as root.
test('a cache that cannot be written changes nothing', async () => {
  const { run, path, write, entries } = setUp('register')
  await run()
  for (const entry of entries()) {
    rmSync(entry)
    mkdirSync(entry)
  }
  expect(await run()).toEqual(cold('first'))
  rmSync(path('node_modules/.cache'), { recursive: true })
  write({ 'node_modules/.cache': 'a file' })
  expect(await run()).toEqual(cold('first'))
})

test('processes that start at once all get the right lens', async () => {
  const { run } = setUp('register')
  for (const result of await Promise.all([run(), run(), run()]))
    expect(result).toMatchObject({ key: 'first', compiled: true })
  expect(await run()).toEqual(warm('first'))
})

test.each([
  ['register', { env: { LENSMITH_CACHE: 'off' } }],
  ['esbuild', { settings: { plugin: { cache: false } } }],
])('turned off under %s, it is neither written nor read', async (route, off) => {
  const { run, path } = setUp(route)
  expect(await run(off)).toEqual(cold('first'))
  expect(existsSync(path(CACHE))).toBe(false)
  await run()
  expect(await run(off)).toEqual(cold('first'))
})
