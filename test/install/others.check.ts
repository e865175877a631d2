// pnpm, Bun and Deno. Each is fetched from the registry, which makes this too slow for every run of CI.
import { join } from 'node:path'
import { describe, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { addExample, runsCompiled, TOOLS, typeChecks } from './example.js'
import { emptyProject, release, run } from './release.js'

const { tarball, gitUrl } = await release()
const pnpm = (project, ...words) => run(project, ...manifest.scripts.pnpm.split(' '), ...words)

test.each([
  ['tarball', ['--ignore-scripts', tarball], {}],
  ['git', [gitUrl], { 'pnpm-workspace.yaml': 'onlyBuiltDependencies:\n  - lensmith\n' }],
])('pnpm installs from the %s', async (name, words, files) => {
  const project = emptyProject(`pnpm-${name}`, files)
  await pnpm(project, 'add', ...words)
  addExample(project)
  await run(project, 'node', 'checked.js')
  await pnpm(project, 'add', '--save-dev', '--ignore-scripts', ...TOOLS)
  await runsCompiled(project)
  await typeChecks(project, 'nodenext', 'nodenext')
  await typeChecks(project, 'esnext', 'bundler')
})

describe.each([
  ['bun', ['run', '--no-install']],
  ['deno', ['run', '--no-remote']],
])('%s', (runtime, words) => {
  test('runs the example', async () => {
    const project = emptyProject(`on-${runtime}`)
    await run(project, 'npm', 'install', '--no-audit', '--no-fund', tarball, runtime)
    addExample(project)
    const command = join(project, 'node_modules/.bin', runtime)
    console.log(await run(project, command, '--version'))
    await run(project, command, ...words, 'checked.ts')
  })
})
