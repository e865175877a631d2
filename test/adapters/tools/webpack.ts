import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { rspack } from '@rspack/core'
import webpack from 'webpack'
import { failure, runBundle } from '../outcomes.js'

export const STRIP_TYPES = fileURLToPath(new URL('strip-types.js', import.meta.url))

function outcomeOf(project, stats) {
  const { errors } = stats.toJson({ all: false, errors: true })
  return errors.length > 0 ? failure(...errors.map(error => error.message)) : runBundle(project)
}

function tool({ name, syntaxError, create, typeScript, tsconfig }, when) {
  function compilerFor(project, options, overrides) {
    const loaders = [typeScript, { loader: 'lensmith/loader', options }]
    return create({
      mode: 'development',
      context: project.root,
      entry: project.entry,
      target: 'node20',
      devtool: 'source-map',
      experiments: { outputModule: true },
      externals: /^lensmith/,
      output: {
        path: dirname(project.outfile),
        filename: 'main.mjs',
        module: true,
        library: { type: 'module' },
      },
      resolve: {
        alias: project.alias,
        extensions: ['.ts', '.js'],
        extensionAlias: { '.js': ['.ts', '.js'] },
        [tsconfig]: project.path('tsconfig.json'),
      },
      // Loaders run from the last to the first.
      module: { rules: [{ test: /\.ts$/, use: when === 'before' ? loaders : loaders.toReversed() }] },
      ...overrides,
    })
  }
  return {
    name: `${name}, ${when} TypeScript`,
    syntaxError,
    async run(project, options, overrides = {}) {
      const compiler = compilerFor(project, options, overrides)
      const outcome = outcomeOf(project, await promisify(compiler.run.bind(compiler))())
      await promisify(compiler.close.bind(compiler))()
      return outcome
    },
    async watch(project, options, onOutcome) {
      const watching = compilerFor(project, options).watch({ aggregateTimeout: 5 }, (error, stats) =>
        onOutcome(error ? failure(error.message) : outcomeOf(project, stats)),
      )
      return promisify(watching.close.bind(watching))
    },
  }
}

const WEBPACK = {
  name: 'webpack',
  syntaxError: /Unexpected "="/,
  create: webpack,
  typeScript: STRIP_TYPES,
  tsconfig: 'tsconfig',
}

const RSPACK = {
  name: 'Rspack',
  syntaxError: /Syntax Error|Unexpected token/,
  create: rspack,
  typeScript: {
    loader: 'builtin:swc-loader',
    options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
  },
  tsconfig: 'tsConfig',
}

export const webpackBefore = tool(WEBPACK, 'before')
export const webpackAfter = tool(WEBPACK, 'after')
export const rspackBefore = tool(RSPACK, 'before')
export const rspackAfter = tool(RSPACK, 'after')
