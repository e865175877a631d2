import { transformSync } from 'esbuild'
import * as lensmith from 'lensmith'
import { transform } from 'lensmith/compiler'
import * as internal from 'lensmith/internal'
import * as jit from 'lensmith/jit'
import * as jsonpath from 'lensmith/jsonpath'
import { ONE_WRITE } from '../../../core/src/containers/widths.js'

const entries = {
  lensmith,
  // A site looks at what it copies only now and then. Here it does at every write, to reach the faster copies.
  'lensmith/internal': {
    ...internal,
    survey: (...args) => internal.survey(...args) % ONE_WRITE,
  },
  'lensmith/jit': jit,
  'lensmith/jsonpath': jsonpath,
}

/** Runs a module's source, and gives its exports. */
export function load(code, loader = 'ts') {
  const module = { exports: {} }
  const script = transformSync(code, { loader, format: 'cjs', target: 'node20', jsxFactory: 'h' }).code
  new Function('module', 'require', `'use strict'\n${script.replace(/^#!.*/, '')}`)(
    module,
    name => entries[name],
  )
  return module.exports
}

/** One module, loaded as written and as compiled. */
export async function bothWays(code, file = 'module.ts') {
  const loader = file.split('.').at(-1).replace(/^[cm]/, '')
  const result = await transform(code, file)
  return { ...result, plain: load(code, loader), compiled: load(result.code, loader) }
}

export { RUNS, search } from '../../../core/test/search.js'
