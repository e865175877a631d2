import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import lensmith from 'lensmith/esbuild'

async function bundle(program, plugins) {
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(new URL(`../programs/${program}.js`, import.meta.url))],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    plugins,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const shipped = inputs.filter(
    ([file, { bytesInOutput }]) => bytesInOutput > 0 && !file.includes('programs/'),
  )
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: shipped.map(([file]) => file),
  }
}

/** Minified and gzipped. `forbidden` matches the files that must stay out of the bundle. */
const BUDGETS = [
  {
    name: 'one get and one set, compiled',
    program: 'get-and-set',
    budget: 1500,
    forbidden: /lens\.js|walk\//,
  },
  { name: 'one get and one set, uncompiled', program: 'get-and-set', budget: 3500, isPlain: true },
  { name: 'reads alone, compiled', program: 'reads', forbidden: /./ },
  { name: 'a JSONPath filter, compiled', program: 'query', forbidden: /json-p3|lens\.js/ },
  { name: 'compile()', program: 'jit', isPlain: true, forbidden: /node_modules|compiler\// },
]

/** Each program's size, with what is wrong with it, if anything. */
export function measureSizes({ plugin = true } = {}) {
  return Promise.all(
    BUDGETS.map(async ({ name, program, budget, forbidden, isPlain }) => {
      const { bytes, files } = await bundle(program, plugin && !isPlain ? [lensmith({ strict: true })] : [])
      const stray = files.find(file => forbidden?.test(file))
      const problem = bytes > budget ? `over its budget of ${budget} bytes` : stray && `ships ${stray}`
      return { name, bytes, budget, problem }
    }),
  )
}
