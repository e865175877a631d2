// Only the parts of each tool's API that are used are declared, so that one plugin serves all four
// without depending on the types of any.
import { languageOf } from '../../compiler/src/language.js'
import type { SourceMap } from '../../compiler/src/types.js'
import { startBuild, strictMessage } from './build.js'
import type { PluginOptions } from './options.js'

export type { PluginOptions } from './options.js'

interface TransformContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>
  addWatchFile(file: string): void
  error(message: string, position: { line: number; column: number }): never
}

interface ModuleGraph {
  getModulesByFile(file: string): Set<unknown> | undefined
  invalidateModule(module: unknown): void
}

interface Server {
  environments: Record<string, { moduleGraph: ModuleGraph }>
}

/**
 * The plugin for Vite, Vitest, Rollup and Rolldown.
 *
 * @example
 * export default defineConfig({ plugins: [lensmith({ strict: true })] })
 */
export default function lensmith(options: PluginOptions = {}): { name: string; enforce: 'pre' } {
  const { includes, compile } = startBuild(options)
  /** For each file, the other files that any of its compilations was made from. */
  const sources = new Map<string, Set<string>>()
  const servers: Server[] = []

  const compiledFrom = (changed: string, graph: ModuleGraph): unknown[] =>
    [...sources].flatMap(([file, from]) =>
      from.has(changed) ? [...(graph.getModulesByFile(file) ?? [])] : [],
    )

  const plugin = {
    name: 'lensmith',
    enforce: 'pre' as const,

    async transform(
      this: TransformContext,
      source: string,
      id: string,
    ): Promise<{ code: string; map: SourceMap } | null> {
      const file = id.split('?', 1)[0]!
      // A script inside a component file has its language at the end of the query.
      const language = languageOf(id) ?? languageOf(file)
      if (!language || id.startsWith('\0') || !includes(file)) return null
      const { code, map, errors, dependencies } = await compile(source, file, {
        language,
        resolve: async (specifier, importer) => {
          const resolved = await this.resolve(specifier, importer)
          return resolved && !resolved.external && !/[\0?]/.test(resolved.id) ? resolved.id : undefined
        },
      })
      for (const dependency of dependencies) this.addWatchFile(dependency)
      if (dependencies.length > 0) sources.set(file, new Set([...(sources.get(file) ?? []), ...dependencies]))

      const [first] = errors
      if (first) {
        // An error ends the build, so the one error names every site of the file.
        const lines = errors.map(
          site => (site === first ? '' : `${file}:${site.line}:${site.column}: `) + strictMessage(site),
        )
        this.error(lines.join('\n'), { line: first.line, column: first.column - 1 })
      }
      return map && { code, map }
    },

    /** Rollup's `cache` option compares only a module's own text. */
    shouldTransformCachedModule({ code }: { code: string }): true | null {
      return code.includes('lensmith') || null
    },

    configureServer(server: Server): void {
      servers.push(server)
    },

    /** By itself, Vite would keep an importer's transformed code and only refresh the URLs in it. */
    watchChange(changed: string): void {
      for (const { moduleGraph } of servers.flatMap(server => Object.values(server.environments))) {
        for (const module of compiledFrom(changed, moduleGraph)) moduleGraph.invalidateModule(module)
      }
    },

    /** Those modules must run again even if one between them and the lens accepts the update. */
    hotUpdate(
      this: { environment: { moduleGraph: ModuleGraph } },
      update: { file: string; modules: unknown[] },
    ): unknown[] {
      return [...new Set([...update.modules, ...compiledFrom(update.file, this.environment.moduleGraph)])]
    },
  }
  return plugin
}
