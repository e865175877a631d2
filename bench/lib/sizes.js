import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import lensmith from 'lensmith/esbuild'
import { bundleWithSources } from './shipped.js'

async function bundle(program, plugins) {
  const entryPoints = [fileURLToPath(new URL(`../programs/${program}.js`, import.meta.url))]
  const { contents, files } = await bundleWithSources({ entryPoints, plugins })
  return {
    bytes: gzipSync(contents, { level: 9 }).length,
    files: files.filter(file => !file.includes('programs/')),
  }
}

/** Minified and gzipped. `forbidden` matches the files that must stay out of the bundle. */
const BUDGETS = [
  {
    name: 'one get and one set, compiled',
    program: 'get-and-set',
    budget: 1500,
    forbidden: /\/lens\.ts|walk\//,
  },
  { name: 'one get and one set, uncompiled', program: 'get-and-set', budget: 3500, isPlain: true },
  { name: 'reads alone, compiled', program: 'reads', forbidden: /./ },
  { name: 'a JSONPath filter, compiled', program: 'query', forbidden: /json-p3|\/lens\.ts/ },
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
