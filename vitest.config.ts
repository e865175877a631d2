import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import manifest from './package.json' with { type: 'json' }
import lensmith from './packages/plugins/src/vite.js'

// Tests in packages/ import `lensmith` as users do, but run the source. Those in test/ run the built package.
const alias = Object.entries(manifest.exports).map(([entry, file]) => ({
  find: new RegExp(`^lensmith${entry.slice(1)}$`),
  replacement: fileURLToPath(
    new URL(file.replace('dist', 'packages').replace(/\.js$/, '.ts'), import.meta.url),
  ),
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
