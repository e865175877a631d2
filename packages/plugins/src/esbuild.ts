import type { PluginBuild } from 'esbuild'
import { type Compiler, createCompiler } from '../../compiler/src/door.js'
import { startBuild } from './build.js'
import { BUNDLED_HELPERS, IS_BUNDLED_HELPERS, readHelpers } from './bundled-helpers.js'
import { type BunRuntime, compileInBun } from './esbuild/bun-runtime.js'
import { load } from './esbuild/load.js'
import { scriptFilter } from './esbuild/loaders.js'
import { createQueue } from './esbuild/queue.js'
import { createResolver } from './esbuild/resolver.js'
import { watchForUnseen } from './esbuild/unseen.js'
import { isMissingParser } from './messages.js'
import { checkOptions, type PluginOptions } from './options.js'

export type { PluginOptions } from './options.js'

const NAMESPACE = 'lensmith'

function serveHelpers(esbuild: PluginBuild): void {
  const helpers = { path: BUNDLED_HELPERS, namespace: NAMESPACE, sideEffects: false }
  esbuild.onResolve({ filter: IS_BUNDLED_HELPERS }, () => helpers)
  esbuild.onLoad({ filter: IS_BUNDLED_HELPERS, namespace: NAMESPACE }, async () => ({
    contents: await readHelpers(),
    loader: 'js',
  }))
}

function compileInBuild(esbuild: PluginBuild, options: PluginOptions, compiler: Compiler): void {
  const build = startBuild(options, esbuild.initialOptions.absWorkingDir ?? '.', compiler)
  const inTurn = createQueue(4)
  const seen = new Set<string>()
  let resolver = createResolver(esbuild)
  let hasAskedForParser = false

  esbuild.onStart(() => {
    seen.clear()
    resolver = createResolver(esbuild)
    hasAskedForParser = false
  })
  esbuild.onLoad({ filter: scriptFilter(esbuild.initialOptions), namespace: 'file' }, request =>
    inTurn(() => load(request, { settings: esbuild.initialOptions, build, resolver, seen })).catch(
      (error: unknown) => {
        if (!isMissingParser(error)) throw error
        if (hasAskedForParser) return undefined
        hasAskedForParser = true
        return { errors: [{ text: error.message }] }
      },
    ),
  )
  serveHelpers(esbuild)
  // `Bun.build`, which has a `config`, lists no inputs for a plugin.
  if (build.isWatched && !('config' in esbuild)) watchForUnseen(esbuild, build, seen, options.strict === true)
}

/**
 * The plugin for esbuild, tsup, `Bun.build` and Bun's runtime. It claims only the files that it rewrites.
 *
 * @example
 * await build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [lensmith({ strict: true })] })
 */
export default function lensmith(options: PluginOptions = {}): { name: string; setup(build: unknown): void } {
  checkOptions(options)
  const compiler = createCompiler()
  return {
    name: 'lensmith',
    setup(tool: PluginBuild | BunRuntime): void {
      if ('initialOptions' in tool) compileInBuild(tool, options, compiler)
      else compileInBun(tool, options)
    },
  }
}
