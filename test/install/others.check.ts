// pnpm, Bun and Deno. Each is fetched from the registry, which makes this too slow for every run of CI.
import { join } from 'node:path'
import { describe, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { addExample, runsCompiled, TOOLS, typeChecks } from './example.js'
import { emptyProject, release, run } from './release.js'

const { tarball, gitUrl, commit } = await release()
const pnpm = (project, ...words) => run(project, ...manifest.scripts.pnpm.split(' '), ...words)

// pnpm builds a git dependency only if it is listed with its URL and its commit.
// Any later `pnpm add --ignore-scripts` would fetch it again and leave it unbuilt.
const ALLOW_BUILD = `onlyBuiltDependencies:\n  - "lensmith@${gitUrl}#${commit}"\n`

test.each([
  ['tarball', tarball, ['--ignore-scripts'], {}],
  ['repository', gitUrl, [], { 'pnpm-workspace.yaml': ALLOW_BUILD }],
])('pnpm installs from the %s', async (name, source, flags, files) => {
  const project = emptyProject(`pnpm-${name}`, files)
  await pnpm(project, 'add', ...flags, source)
  addExample(project)
  await run(project, 'node', 'checked.js')
  await pnpm(project, 'add', '--save-dev', ...flags, ...TOOLS)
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
