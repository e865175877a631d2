// Only the parts of each tool's API that are used are declared, so that one plugin serves all four
// without depending on the types of any.
import { createCompiler } from '../../compiler/src/door.js'
import { mentionsLensmith, startBuild } from './build.js'
import { isMissingParser, withoutStack } from './messages.js'
import { checkOptions, type PluginOptions } from './options.js'
import { Dependents, type ModuleGraph, type ModuleNode } from './vite/dependents.js'
import { prebundleHelpers } from './vite/prebundle.js'
import { type Meta, type TransformContext, type Transformed, transformModule } from './vite/transform.js'

export type { PluginOptions } from './options.js'

type DefineCacheKey = (keyOf: (module: { sourceCode: string }) => false | undefined) => void

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey
}

/**
 * The plugin for Vite, Vitest, Rollup and Rolldown.
 *
 * @example
 * export default defineConfig({ plugins: [lensmith({ strict: true })] })
 */
export default function lensmith(options: PluginOptions = {}): { name: string; enforce: 'pre' } {
  checkOptions(options)
  const compiler = createCompiler()
  let build = startBuild(options, '.', compiler)
  let dependents: Dependents | undefined
  let hasAskedForParser = false

  const plugin = {
    name: 'lensmith',
    enforce: 'pre' as const,

    config: prebundleHelpers,

    configResolved({ root }: { root: string }): void {
      build = startBuild(options, root, compiler)
    },

    configureServer(): void {
      dependents ??= new Dependents()
    },

    buildStart(): void {
      hasAskedForParser = false
    },

    transform(this: TransformContext, source: string, id: string): Promise<Transformed | null> | null {
      if (!mentionsLensmith(source)) return null
      return transformModule(this, { source, id }, build, dependents).catch((error: unknown) => {
        if (!isMissingParser(error)) throw error
        // A dev server has no build to fail, so there each request does.
        if (hasAskedForParser && !dependents) return null
        hasAskedForParser = true
        throw withoutStack(error.message)
      })
    },

    /** Rollup's cache compares only a module's own text. */
    shouldTransformCachedModule({ meta }: { meta: Meta }): true | null {
      return meta.lensmith ? true : null
    },

    /** So does Vitest's cache on disk. `false` keeps a module out of it. */
    configureVitest(vitest: VitestContext): void {
      const defineKey = vitest.defineCacheKeyGenerator ?? vitest.experimental_defineCacheKeyGenerator
      defineKey?.(({ sourceCode }) => (mentionsLensmith(sourceCode) ? false : undefined))
    },

    /** Reaches the modules that failed a strict check, and those that are being compiled right now. */
    hotUpdate(
      this: { environment: { moduleGraph: ModuleGraph } },
      { file, modules }: { file: string; modules: ModuleNode[] },
    ): ModuleNode[] | undefined {
      const affected = dependents?.modulesOf(file, this.environment.moduleGraph) ?? []
      // Vite sends no update for a module that it has never analysed, so the page would keep showing the error.
      for (const module of affected) module.isSelfAccepting ??= false
      return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined
    },
  }
  return plugin
}
