import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import lensmith from './packages/plugins/src/vite.js'
import { ENTRIES } from './scripts/entries.js'

// Tests in packages/ import `lensmith` as users do, but run the source. Those in test/ run the built package.
const alias = ENTRIES.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}))

const behaviour = ['packages/{core,deep,jsonpath}/test/**/*.test.ts']

export default defineConfig({
  test: {
    projects: [
      { resolve: { alias }, test: { name: 'uncompiled', include: behaviour } },
      {
        resolve: { alias },
        // Strict, so that a test cannot fall back to the runtime and pass as compiled unnoticed.
        plugins: [lensmith({ include: 'packages/*/test/**', strict: true })],
        test: { name: 'compiled', include: behaviour },
      },
      {
        resolve: { alias },
        test: {
          name: 'compiler',
          include: ['packages/{codegen,compiler}/test/**/*.test.ts'],
          testTimeout: 120_000,
        },
      },
      { test: { name: 'package', include: ['{test,examples}/**/*.test.ts'], testTimeout: 120_000 } },
    ],
  },
})
