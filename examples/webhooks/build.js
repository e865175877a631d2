import { exec } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import lensmith from 'lensmith/esbuild'

const pathOf = file => fileURLToPath(new URL(file, import.meta.url))

/** Bundles the service into dist/, with or without the plugin, and loads it. */
export async function buildService({ compiled }) {
  const outfile = `dist/${compiled ? 'compiled' : 'uncompiled'}.js`
  const sites = []
  await build({
    entryPoints: [pathOf('src/index.ts')],
    outfile: pathOf(outfile),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    sourcemap: true,
    plugins: compiled ? [lensmith({ strict: true, report: found => sites.push(...found) })] : [],
  })
  return { ...(await import(new URL(outfile, import.meta.url).href)), sites }
}

/** The route without a bundler: tsc, and then `lensmith build`, as package.json has them. */
export async function buildWithTsc() {
  const { stdout } = await promisify(exec)('npm run --silent build', { cwd: pathOf('.') })
  return { ...(await import(new URL('dist/built/index.js', import.meta.url).href)), summary: stdout }
}
