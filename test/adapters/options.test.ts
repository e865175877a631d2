import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import esbuildPlugin from 'lensmith/esbuild'
import vitePlugin from 'lensmith/vite'
import { describe, expect, test } from 'vitest'
import { checkout, createProject, linkPackage } from './project.js'

describe.each([
  ['lensmith/esbuild', esbuildPlugin],
  ['lensmith/vite', vitePlugin],
])('%s', (_name, plugin) => {
  test.each([
    [null, 'the options'],
    [['src'], 'the options'],
    [{ stict: true }, 'no option stict'],
    [{ strict: 'false' }, 'strict'],
    [{ report: true }, 'report'],
    [{ include: [1] }, 'include'],
    [{ exclude: '' }, 'exclude'],
  ])('refuses %j', (options, named) => {
    expect(() => plugin(options)).toThrow(TypeError)
    expect(() => plugin(options)).toThrow(named)
  })
})

test("each plugin has its tool's own type", () => {
  const project = createProject({
    'config.ts': `import forEsbuild from 'lensmith/esbuild'
import type { PluginOptions } from 'lensmith/loader'
import forVite from 'lensmith/vite'
import { defineConfig } from 'vitest/config'
const options: PluginOptions = { include: ['src', /x/], strict: true, report: sites => sites[0]?.line }
forEsbuild(options) satisfies import('esbuild').Plugin
forVite(options) satisfies import('vite').Plugin
forVite() satisfies import('rollup').Plugin
forVite() satisfies import('rolldown').Plugin
defineConfig({ plugins: [forVite()] })
const rule = { loader: 'lensmith/loader', options }
rule satisfies import('webpack').RuleSetRule
rule satisfies import('@rspack/core').RuleSetRule
// @ts-expect-error
forVite({ stict: true })
`,
  })
  const modules = project.path('node_modules')
  for (const name of ['esbuild', 'vitest']) linkPackage(modules, name)
  for (const name of ['vite', 'rollup', 'rolldown', 'webpack', '@rspack/core'])
    linkPackage(modules, name, join(checkout, 'test/node_modules', name))
  const flags =
    '--ignoreConfig --noEmit --strict --exactOptionalPropertyTypes --skipLibCheck --module nodenext'
  const tsc = [join(checkout, 'node_modules/typescript/bin/tsc'), ...flags.split(' '), 'config.ts']
  const { stdout, status } = spawnSync(process.execPath, tsc, { cwd: project.root, encoding: 'utf8' })
  expect([stdout, status]).toEqual(['', 0])
})
