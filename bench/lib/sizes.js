import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import lensmith from 'lensmith/esbuild'
import { manySites } from './application.js'
import { scratchModule } from './build.js'
import { bundleWithSources } from './shipped.js'

async function bundle(program, plugins) {
  const entryPoints = [
    fileURLToPath(
      typeof program === 'string' ? new URL(`../programs/${program}.js`, import.meta.url) : program,
    ),
  ]
  const { contents, files } = await bundleWithSources({ entryPoints, plugins })
  return {
    minified: contents.length,
    gzipped: gzipSync(contents, { level: 9 }).length,
    files: files.filter(file => !file.includes('programs/')),
  }
}

const APPLICATION = scratchModule('many-sites.js', manySites())

const RESHAPING = /reshape|located|extend|convert-async/

/** Minified, and unless `measure` says otherwise, gzipped. `forbidden` matches the files that must stay out of the bundle. */
const BUDGETS = [
  {
    name: 'one get and one set, compiled',
    program: 'get-and-set',
    budget: 2100,
    forbidden: /\/lens\.ts|walk\//,
  },
  {
    name: 'one get and one set, uncompiled',
    program: 'get-and-set',
    budget: 4312,
    isPlain: true,
    forbidden: RESHAPING,
  },
  { name: '187 sites, compiled, minified only', program: APPLICATION, budget: 60_000, measure: 'minified' },
  { name: '187 sites, compiled', program: APPLICATION, budget: 10_000 },
  { name: '187 sites, uncompiled, minified only', program: APPLICATION, measure: 'minified', isPlain: true },
  { name: '187 sites, uncompiled', program: APPLICATION, isPlain: true },
  { name: 'reads alone, compiled', program: 'reads', forbidden: /./ },
  { name: 'a JSONPath filter, compiled', program: 'query', forbidden: /json-p3|\/lens\.ts/ },
  {
    name: 'eight columns by compile(), minified only',
    program: 'columns',
    budget: 30_000,
    measure: 'minified',
    forbidden: /codegen\//,
  },
  { name: 'compile()', program: 'jit', isPlain: true, forbidden: /node_modules|compiler\// },
]

/** Each program's size, with what is wrong with it, if anything. */
export function measureSizes({ plugin = true } = {}) {
  return Promise.all(
    BUDGETS.map(async ({ name, program, budget, forbidden, isPlain, measure = 'gzipped' }) => {
      const { [measure]: bytes, files } = await bundle(
        program,
        plugin && !isPlain ? [lensmith({ strict: true })] : [],
      )
      const stray = files.find(file => forbidden?.test(file))
      const problem = bytes > budget ? `over its budget of ${budget} bytes` : stray && `ships ${stray}`
      return { name, bytes, budget, problem }
    }),
  )
}
