import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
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

/** Makes a bundle take `lensmith` from the package in `release`. */
const importingFrom = release => ({
  name: 'release',
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^lensmith/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(release) ? undefined : resolve(path, { kind, resolveDir: release }),
    ),
})

/**
 * Builds a module with the real plugin and loads it. `sites` is what the plugin reported.
 * `release` is the folder of another build of the package, to use in place of this one.
 */
export async function loadCompiled(url, { plugin = true, release } = {}) {
  const sites = []
  const name = [release && basename(release), plugin ? 'compiled' : 'plain', basename(fileURLToPath(url))]
  const outfile = join(folder, name.filter(Boolean).join('-'))
  const compiler = release
    ? createRequire(join(release, 'package.json'))('lensmith/esbuild').default
    : lensmith
  mkdirSync(folder, { recursive: true })
  await build({
    entryPoints: [fileURLToPath(url)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [
      ...(release ? [importingFrom(release)] : []),
      ...(plugin ? [compiler({ report: found => sites.push(...found) })] : []),
    ],
  })
  return { module: await import(pathToFileURL(outfile)), sites }
}
