// One project outside the checkout that has every tool. Each test gets a folder in it.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { emptyProject, release, run } from '../release.js'

const { platform, arch } = process
const nodeBuild = `node-${platform === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${platform}-${arch}`
const bunBuild = `@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}`

const TOOLS = {
  '@babel/core': '7',
  '@babel/preset-env': '7',
  '@babel/preset-typescript': '7',
  [bunBuild]: '1',
  '@sveltejs/vite-plugin-svelte': '7',
  '@swc/core': '1',
  '@swc/helpers': '0.5',
  '@types/jest': '30',
  '@types/node': '20',
  '@vitejs/plugin-vue': '6',
  astro: '7',
  fastify: '5',
  jest: '30',
  'jest-environment-jsdom': '30',
  next: '16',
  'node-22.20': `npm:${nodeBuild}@22.20.0`,
  'node-22.22': `npm:${nodeBuild}@22.22.3`,
  'node-24.10': `npm:${nodeBuild}@24.10.0`,
  'node-24.11': `npm:${nodeBuild}@24.11.1`,
  'node-24': `npm:${nodeBuild}@24`,
  'node-26': `npm:${nodeBuild}@26`,
  react: '19',
  'react-dom': '19',
  rolldown: '1',
  svelte: '5',
  'ts-jest': '29',
  'ts-morph': '28',
  'ts-node': '10',
  'tsconfig-paths': '4',
  tsdown: '0.23',
  tslib: '2',
  tsup: '9',
  tsx: '4',
  // The last that has `node10`, and one that ts-jest and tsup can load.
  typescript: '5',
  'unplugin-vue': '8',
  vite: '8',
  vue: '3',
}

/** Name a folder in TOOLCHAINS to keep the tools from one run to the next. */
export const root = process.env.TOOLCHAINS ?? emptyProject('toolchains')

const { tarball } = await release()
mkdirSync(root, { recursive: true })
// A kept folder must not keep an earlier tarball of the same version.
for (const stale of ['node_modules/lensmith', 'folders'])
  rmSync(join(root, stale), { recursive: true, force: true })
writeFileSync(join(root, 'package.json'), JSON.stringify({ private: true, dependencies: TOOLS }))
await run(root, 'npm', 'install', '--ignore-scripts', '--no-bin-links', '--no-audit', '--no-fund', tarball)
mkdirSync(join(root, 'folders'))

const installed = path => join(root, 'node_modules', path)

export const NODES = {
  20: process.execPath,
  // On each line, a release whose `registerHooks` is faulty and the first where it is mended.
  '22.20': installed('node-22.20/bin/node'),
  '22.22': installed('node-22.22/bin/node'),
  '24.10': installed('node-24.10/bin/node'),
  '24.11': installed('node-24.11/bin/node'),
  24: installed('node-24/bin/node'),
  26: installed('node-26/bin/node'),
}
export const BUN = installed(`${bunBuild}/bin/bun`)

export function commandOf(name) {
  const owner = name === 'tsc' ? 'typescript' : name
  const { bin } = JSON.parse(readFileSync(installed(`${owner}/package.json`), 'utf8'))
  return installed(`${owner}/${bin[name] ?? bin}`)
}

export function folderWith(files, type = 'module') {
  const folder = mkdtempSync(join(root, 'folders/'))
  const path = file => join(folder, file)
  const write = changes => {
    for (const [file, contents] of Object.entries(changes)) {
      mkdirSync(dirname(path(file)), { recursive: true })
      writeFileSync(path(file), typeof contents === 'string' ? contents : JSON.stringify(contents))
    }
  }
  write({ 'package.json': { type }, ...files })
  return {
    path,
    write,
    read: file => readFileSync(path(file), 'utf8'),
    run: (command, ...words) => run(folder, command, ...words),
    /** Runs the command of an installed package. Some need a newer Node than 20. */
    tool: (name, ...words) =>
      run(folder, NODES[/^ts(up|down)$/.test(name) ? 24 : 20], commandOf(name), ...words),
  }
}
