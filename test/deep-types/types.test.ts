import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'

const here = file => fileURLToPath(new URL(file, import.meta.url))

describe.each([
  ['5.4', here('../node_modules/typescript-5.4/bin/tsc')],
  ['of this repository', here('../../node_modules/typescript/bin/tsc')],
])('the types of lensmith/deep on TypeScript %s', (_version, tsc) => {
  test.each([
    ['with neither DOM nor Node types', 'tsconfig.json'],
    ['with DOM types', 'tsconfig.dom.json'],
    ['with the types of other libraries', 'tsconfig.libraries.json'],
  ])('%s', (_setting, project) => {
    const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', here(project)], { encoding: 'utf8' })
    expect(stdout).toBe('')
    expect(status).toBe(0)
  })
})
