import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig } from 'vitest/config'
import lensmith from './packages/plugins/src/vite.js'
import { ADAPTERS } from './test/vitest.extra.config.js'
import { ENTRIES } from './scripts/entries.js'

// Tests in packages/ import `lensmith` as users do, but run the source. Those in test/ run the built package.
const alias = ENTRIES.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}))

// These files keep no state, so they can share one copy of the library.
const behaviour = {
  include: ['packages/{core,deep,jsonpath}/test/**/*.test.ts'],
  isolate: false,
  testTimeout: 30_000,
}

// These read thousands of installed files.
const corpus = 'packages/compiler/test/{corpus,scopes}.test.ts'

export default defineConfig({
  test: {
    // By default one core is left idle, which on two is half the machine.
    maxWorkers: '100%',
    projects: [
      { resolve: { alias }, test: { name: 'uncompiled', ...behaviour } },
      {
        resolve: { alias },
        // Strict, so that a test cannot fall back to the runtime and pass as compiled unnoticed.
        plugins: [lensmith({ include: 'packages/*/test/**', strict: true })],
        test: { name: 'compiled', ...behaviour },
      },
      {
        resolve: { alias },
        test: {
          name: 'compiler',
          include: ['packages/{codegen,compiler}/test/**/*.test.ts'],
          exclude: [corpus],
          isolate: false,
          testTimeout: 120_000,
        },
      },
      { resolve: { alias }, test: { name: 'corpus', include: [corpus], testTimeout: 300_000 } },
      {
        test: {
          name: 'package',
          include: ['{test,examples}/**/*.test.ts'],
          exclude: [...defaultExclude, ADAPTERS],
          testTimeout: 120_000,
        },
      },
    ],
  },
})
