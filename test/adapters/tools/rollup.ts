import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { transform } from 'esbuild'
import * as rolldownApi from 'rolldown'
import * as rollupApi from 'rollup'
import { failureOf, runBundle } from '../outcomes.js'

export const vitePlugin = (project, options) => project.require('lensmith/vite').default(options)

/** Rollup leaves aliases and TypeScript to plugins. Like the usual ones, this drops comments and unused imports. */
function typeScript(project) {
  return {
    name: 'typescript',
    resolveId(specifier, importer = project.entry) {
      const path = project.alias[specifier] ?? specifier.replace('@lenses', project.path('src/lenses'))
      const stem = resolve(dirname(importer), path).replace(/\.[jt]s$/, '')
      return [`${stem}.ts`, `${stem}/index.ts`].find(existsSync)
    },
    transform: (code, id) =>
      id.endsWith('.ts') ? transform(code, { loader: 'ts', sourcemap: true, sourcefile: id }) : null,
  }
}

const common = project => ({
  input: project.entry,
  external: /^lensmith/,
  logLevel: 'silent',
  output: { file: project.outfile, sourcemap: true },
})

export async function untilClosed(project, watcher, onOutcome) {
  watcher.on('event', async event => {
    await event.result?.close()
    if (event.code === 'BUNDLE_END') onOutcome(runBundle(project))
    if (event.code === 'ERROR') onOutcome(failureOf(event.error))
  })
  return () => watcher.close()
}

function tool(name, syntaxError, bundle, watch, configOf) {
  return {
    name,
    syntaxError,
    async run(project, options, overrides = {}) {
      const { output, ...input } = configOf(project, options)
      try {
        const built = await bundle({ ...input, ...overrides })
        await built.write(output)
        await built.close()
        if (overrides.cache) Object.assign(overrides.cache, built.cache)
        return runBundle(project)
      } catch (error) {
        return failureOf(error)
      }
    },
    watch: (project, options, onOutcome) =>
      untilClosed(project, watch(configOf(project, options)), onOutcome),
  }
}

const rollupWith = (name, order) =>
  tool(name, /Unexpected "="/, rollupApi.rollup, rollupApi.watch, (project, options) => ({
    ...common(project),
    plugins: order([vitePlugin(project, options), typeScript(project)]),
  }))

export const rollup = rollupWith('Rollup', plugins => plugins)
export const rollupAfter = rollupWith('Rollup, after TypeScript', plugins => plugins.toReversed())

export const rolldown = tool(
  'Rolldown',
  /Unexpected token/,
  rolldownApi.rolldown,
  rolldownApi.watch,
  (project, options) => ({
    ...common(project),
    cwd: project.root,
    tsconfig: project.path('tsconfig.json'),
    resolve: { alias: project.alias },
    plugins: [vitePlugin(project, options)],
  }),
)
