import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import lensmith from 'lensmith/esbuild'

const folder = fileURLToPath(new URL('../.tmp', import.meta.url))

/** Puts generated source where it can import the package. */
export function scratchModule(name, source) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), source)
  return pathToFileURL(join(folder, name))
}

/** Builds a module with the real plugin and loads it. `sites` is what the plugin reported. */
export async function loadCompiled(url, { plugin = true } = {}) {
  const sites = []
  const outfile = join(folder, `${plugin ? 'compiled' : 'plain'}-${basename(fileURLToPath(url))}`)
  mkdirSync(folder, { recursive: true })
  await build({
    entryPoints: [fileURLToPath(url)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: plugin ? [lensmith({ report: found => sites.push(...found) })] : [],
  })
  return { module: await import(pathToFileURL(outfile)), sites }
}
