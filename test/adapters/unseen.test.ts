// A strict build must not pass on calls that the plugin was never given.
import { existsSync, readFileSync } from 'node:fs'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { createProject } from './project.js'
import { esbuild, esbuildPlugin } from './tools/esbuild.js'
import { rolldown, rollup, vitePlugin } from './tools/rollup.js'
import { viteConfig } from './tools/vite.js'

const IMPORT = "import { get, path } from 'lensmith'\n"
const KNOWN = `${IMPORT}export const result = { a: get({ a: 1 }, path('a')) }\n`
const UNKNOWN = `${IMPORT}globalThis.read = lens => get({}, lens)\n`

describe('esbuild', () => {
  const first = (project, load, options = {}) => ({
    plugins: [
      { name: 'first', setup: build => build.onLoad({ filter: /main\.ts$/ }, ({ path }) => load(path)) },
      esbuildPlugin(project, { strict: true, ...options }),
    ],
  })
  const asIs = path => ({ contents: readFileSync(path), loader: 'ts' })

  test.each([true, false])('fails on a file that another plugin took, with bundle: %s', async bundle => {
    const project = createProject({ 'src/main.ts': KNOWN })
    const { error } = await esbuild.run(project, {}, { ...first(project, asIs), bundle, alias: {} })
    expect(error).toMatch(/Another plugin took this file first[^]*main\.ts:2:27/)
    expect([project.outfile, `${project.outfile}.map`].filter(existsSync)).toEqual([])
  })

  test('passes if that file is excluded, or if the other plugin compiles it', async () => {
    const project = createProject({ 'src/main.ts': KNOWN })
    const { transform } = project.require('lensmith/compiler')
    const compiled = async path => ({ contents: (await transform(KNOWN, path)).code })
    for (const overrides of [first(project, asIs, { exclude: 'src/main.ts' }), first(project, compiled)])
      expect(await esbuild.run(project, {}, overrides)).toEqual({ result: { a: 1 } })
  })

  test.each([undefined, 'typed.ts'])(
    'fails on stdin named %s, and keeps the last bundle',
    async sourcefile => {
      const project = createProject({ 'out/main.mjs': 'the last bundle' })
      const stdin = { contents: KNOWN, resolveDir: project.root, sourcefile }
      const { error } = await esbuild.run(project, { strict: true }, { stdin, entryPoints: [] })
      expect(error).toContain('given stdin')
      expect(readFileSync(project.outfile, 'utf8')).toBe('the last bundle')

      const reports = []
      const outcome = await esbuild.run(
        project,
        { report: sites => reports.push(sites) },
        { stdin, entryPoints: [] },
      )
      expect(outcome).toEqual({ result: { a: 1 } })
      expect(reports).toMatchObject([[{ line: 2, compiled: false }]])
    },
  )

  test('fails on a module with a suffix, and on a virtual one', async () => {
    const project = createProject({
      'src/known.ts': KNOWN,
      'src/main.ts': "import 'made'\nimport './known.ts?again'",
    })
    const virtual = {
      name: 'virtual',
      setup(build) {
        build.onResolve({ filter: /^made$/ }, () => ({ path: 'up', namespace: 'made' }))
        build.onLoad({ filter: /^/, namespace: 'made' }, () => ({
          contents: KNOWN,
          resolveDir: project.root,
        }))
      },
    }
    const plugins = [esbuildPlugin(project, { strict: true }), virtual]
    const { error } = await esbuild.run(project, {}, { plugins })
    for (const reason of ['with a suffix', 'made:up imports lensmith']) expect(error).toContain(reason)
    expect(existsSync(project.outfile)).toBe(false)
  })
})

describe.each([rollup, rolldown].map(tool => [tool.name, tool]))('%s', (_name, tool) => {
  test.each([
    [
      'a virtual module',
      { resolveId: id => (id === 'made' ? '\0made' : null), load: id => (id === '\0made' ? KNOWN : null) },
    ],
    ['code that a later plugin adds', { transform: (_code, id) => (id.endsWith('main.ts') ? KNOWN : null) }],
  ])('fails on %s', async (_what, hooks) => {
    const project = createProject({ 'src/main.ts': "export * from 'made'" })
    const plugins = [vitePlugin(project, { strict: true }), { name: 'maker', ...hooks }]
    expect((await tool.run(project, {}, { plugins })).error).toContain('Another plugin made this code')
  })
})

describe("Vite's workers", () => {
  async function buildWorker(worker, options, settings = () => ({})) {
    const project = createProject({
      'index.html': '<script type="module" src="/src/main.ts"></script>',
      'src/main.ts': "new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })",
      'src/worker.ts': worker,
    })
    const config = {
      ...viteConfig(project, options),
      ...settings(project),
      build: { minify: false, write: false },
    }
    return String((await build(config)).output.find(({ fileName }) => fileName.includes('worker')).source)
  }

  test('are compiled, and held to strict', async () => {
    expect(await buildWorker(`${KNOWN}postMessage(result)`, { strict: true })).toContain('function get_a(')
    await expect(buildWorker(UNKNOWN, { strict: true })).rejects.toThrow('`lens` is a parameter')
  })

  test('are reported once if the plugin is listed for them too', async () => {
    const reports = []
    const options = { report: sites => reports.push(sites) }
    await buildWorker(UNKNOWN, options, project => ({
      worker: { plugins: () => [vitePlugin(project, options)] },
    }))
    expect(reports).toHaveLength(1)
  })
})
