// The checks that need a browser or the registry, or that start many builds, and so are no part of `npm test`.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('..', import.meta.url))

const project = (name: string, files: string, timeout: number) => ({
  root,
  test: { name, include: [files], testTimeout: timeout, hookTimeout: timeout, maxConcurrency: 2 },
})

export const ADAPTERS = 'test/{adapters/*,cli,build-command}.test.ts'

export default defineConfig({
  test: {
    projects: [
      project('adapters', ADAPTERS, 120_000),
      project('browser', 'examples/**/*.browser.ts', 60_000),
      project('install', 'test/install/npm.check.ts', 300_000),
      project('toolchains', 'test/install/toolchains.check.ts', 300_000),
      project('install-others', 'test/install/others.check.ts', 600_000),
    ],
  },
})
