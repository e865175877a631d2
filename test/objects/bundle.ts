import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'

export const here = file => fileURLToPath(new URL(file, import.meta.url))

/** Bundles a module with all that it imports, and loads it. */
export async function load(options) {
  const { outputFiles } = await build({ bundle: true, format: 'esm', write: false, ...options })
  const code = Buffer.from(outputFiles[0].contents).toString('base64')
  return import(/* @vite-ignore */ `data:text/javascript;base64,${code}`)
}
