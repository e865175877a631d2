// Only the parts of each tool's API that are used are declared, so that one plugin serves them all
// without depending on the types of any.
import { type Compiler, createCompiler } from '../../compiler/src/door.js'
import { mentionsLensmith, startBuild } from './build.js'
import { BUNDLED_HELPERS, IS_BUNDLED_HELPERS, readHelpers } from './bundled-helpers.js'
import { isMissingParser, withoutStack } from './messages.js'
import { checkOptions, type PluginOptions } from './options.js'
import { Dependents, type ModuleGraph, type ModuleNode } from './vite/dependents.js'
import { type Environment, prebundleHelpers, type UserConfig } from './vite/prebundle.js'
import { type ListedPlugin, Resolver } from './vite/resolver.js'
import {
  checkUnseen,
  type Meta,
  type Session,
  type TransformContext,
  type Transformed,
  transformModule,
} from './vite/transform.js'

export type { PluginOptions } from './options.js'

type DefineCacheKey = (keyOf: (module: { sourceCode: string }) => false | undefined) => void

interface VitestContext {
  readonly vitest: { readonly config: { readonly coverage?: { readonly enabled?: boolean } } }
  readonly defineCacheKeyGenerator?: DefineCacheKey
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey
}

interface ParsedModule {
  readonly id: string
  readonly code: string | null
  readonly meta: Meta
}

interface Plugin {
  name: string
  enforce: 'pre'
}

const NAME = 'lensmith'
const IS_COMPONENT = /\.(vue|svelte)$/
const HELPERS_ID = '\0lens-helpers'

function createPlugin(options: PluginOptions, compiler: Compiler, isForWorker = false): Plugin {
  const session: Session = {
    build: startBuild(options, '.', compiler),
    resolver: new Resolver(),
    seen: new Set(),
  }
  let root = '.'
  let hasAskedForParser = false
  let isSpare = false
  let hasTwin = true

  function transform(
    context: TransformContext,
    source: string,
    id: string,
  ): Promise<Transformed | null> | null {
    if (isSpare || !mentionsLensmith(source)) return null
    return transformModule(context, { source, id }, session).catch((error: unknown) => {
      if (!isMissingParser(error)) throw error
      // A dev server has no build to fail, so there each request does.
      if (hasAskedForParser && !session.dependents) return null
      hasAskedForParser = true
      throw withoutStack(error.message)
    })
  }

  /** Once Vue has compiled a template, its calls are no longer bound to the import. So this one goes first. */
  const twin = {
    name: `${NAME}:components`,
    transform: {
      order: 'pre',
      filter: { id: IS_COMPONENT, code: 'lensmith' },
      handler(this: TransformContext, source: string, id: string) {
        return IS_COMPONENT.test(id) ? transform(this, source, id) : null
      },
    },
  }

  const plugin = {
    name: NAME,
    enforce: 'pre' as const,

    /** Vite bundles each worker apart, with plugins of its own. */
    config(config: UserConfig): object {
      root = config.root ?? '.'
      const worker = { plugins: () => [createPlugin(options, compiler, true)] }
      return { worker, ...prebundleHelpers('client', config, root) }
    },

    configEnvironment: {
      order: 'post',
      handler: (name: string, environment: Environment) => prebundleHelpers(name, environment, root),
    },

    /** Only Vite heeds `enforce`. */
    options: (input: { plugins?: unknown }) =>
      hasTwin ? { ...input, plugins: [twin, input.plugins] } : null,

    configResolved(config: { root: string; plugins: readonly ListedPlugin[] }): void {
      hasTwin = false
      session.build = startBuild(options, config.root, compiler)
      isSpare = isForWorker && config.plugins.some(other => other.name === NAME && other !== plugin)
    },

    configureServer(): void {
      session.dependents ??= new Dependents()
    },

    buildStart({ plugins }: { plugins?: readonly ListedPlugin[] } = {}): void {
      hasAskedForParser = false
      // A dev server's one build never ends.
      if (!session.dependents) session.resolver.buildStarts(plugins)
    },

    buildEnd(): void {
      if (!session.dependents) session.resolver.buildEnds()
    },

    // Versions that know no filters call each handler for every module.
    resolveId: {
      order: 'pre',
      filter: { id: IS_BUNDLED_HELPERS },
      handler: (id: string) => (id === BUNDLED_HELPERS ? { id: HELPERS_ID, moduleSideEffects: false } : null),
    },

    load: {
      filter: { id: new RegExp(`^${HELPERS_ID}$`) },
      handler: (id: string) => (id === HELPERS_ID ? readHelpers() : null),
    },

    transform: {
      filter: { code: 'lensmith' },
      handler(this: TransformContext, source: string, id: string) {
        return hasTwin && IS_COMPONENT.test(id) && session.seen.has(id) ? null : transform(this, source, id)
      },
    },

    // This hook has no filter, so a build that nobody watches is spared it.
    ...(session.build.isWatched && {
      async moduleParsed(this: TransformContext, { id, code, meta }: ParsedModule): Promise<void> {
        if (!isSpare && !hasAskedForParser && code && mentionsLensmith(code))
          await checkUnseen(this, { source: code, id, meta }, session)
      },
    }),

    /** Rollup's cache compares only a module's own text. */
    shouldTransformCachedModule({ meta }: { meta: Meta }): true | null {
      return meta.lensmith ? true : null
    },

    configureVitest(context: VitestContext): void {
      session.measuresCoverage = context.vitest.config.coverage?.enabled === true
      // Vitest's cache on disk compares only that text too. `false` keeps a module out of it.
      const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator
      defineKey?.(({ sourceCode }) => (mentionsLensmith(sourceCode) ? false : undefined))
    },

    /** Reaches the modules that failed a strict check, and those that are being compiled right now. */
    hotUpdate(
      this: { environment: { moduleGraph: ModuleGraph } },
      { file, modules }: { file: string; modules: ModuleNode[] },
    ): ModuleNode[] | undefined {
      const affected = session.dependents?.modulesOf(file, this.environment.moduleGraph) ?? []
      // Vite sends no update for a module that it has never analysed, so the page would keep showing the error.
      for (const module of affected) module.isSelfAccepting ??= false
      return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined
    },
  }
  return plugin
}

/**
 * The plugin for Vite, Vitest, Rollup, Rolldown and tsdown.
 *
 * @example
 * export default defineConfig({ plugins: [lensmith({ strict: true })] })
 */
export default function lensmith(options: PluginOptions = {}): { name: string; enforce: 'pre' } {
  checkOptions(options)
  return createPlugin(options, createCompiler())
}
