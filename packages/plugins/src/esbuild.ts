import { dirname } from 'node:path'
import type { OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'
import { createCompiler, lineOf, type Site } from '../../compiler/src/door.js'
import { type Build, readText, startBuild } from './build.js'
import { languageIn, scriptFilter } from './esbuild/loaders.js'
import { createQueue } from './esbuild/queue.js'
import { mapComment } from './esbuild/source-map.js'
import { isMissingParser, strictMessage } from './messages.js'
import { checkOptions, type PluginOptions } from './options.js'

export type { PluginOptions } from './options.js'

async function resolveImport(
  esbuild: PluginBuild,
  specifier: string,
  importer: string,
): Promise<string | undefined> {
  const { path, external, namespace, suffix } = await esbuild.resolve(specifier, {
    importer,
    resolveDir: dirname(importer),
    namespace: 'file',
    kind: 'import-statement',
  })
  const isScript = !external && namespace === 'file' && !suffix && languageIn(esbuild.initialOptions, path)
  return isScript ? path : undefined
}

function toMessage(site: Site, code: string): PartialMessage {
  const lineText = lineOf(code, site)
  // esbuild counts columns in bytes, from 0.
  const column = Buffer.byteLength(lineText.slice(0, site.column - 1))
  return { text: strictMessage(site), location: { file: site.file, line: site.line, column, lineText } }
}

async function load(
  esbuild: PluginBuild,
  build: Build,
  request: OnLoadArgs,
): Promise<OnLoadResult | undefined> {
  const { path, suffix, with: attributes } = request
  const language = languageIn(esbuild.initialOptions, path)
  // `?raw` or `with { type: 'text' }` asks for something other than the module.
  if (!language || suffix || attributes?.type !== undefined || !build.includes(path)) return undefined
  const source = await readText(path)
  if (source === undefined) return undefined

  const { code, map, errors, text, dependencies } = await build.compile(source, path, {
    language,
    resolve: (specifier, importer) => resolveImport(esbuild, specifier, importer),
  })
  const result = { watchFiles: [path, ...dependencies], errors: errors.map(site => toMessage(site, text)) }
  // Without `contents`, the file goes on to the next plugin.
  if (!map) return dependencies.length + errors.length > 0 ? result : undefined
  const comment = esbuild.initialOptions.sourcemap ? await mapComment(map, source, path) : ''
  return { ...result, contents: code + comment, loader: language }
}

/**
 * The esbuild plugin. It claims only the files that it rewrites.
 *
 * @example
 * await build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [lensmith({ strict: true })] })
 */
export default function lensmith(options: PluginOptions = {}): { name: string; setup(build: unknown): void } {
  checkOptions(options)
  const compiler = createCompiler()
  return {
    name: 'lensmith',
    setup(esbuild: PluginBuild): void {
      const build = startBuild(options, esbuild.initialOptions.absWorkingDir ?? '.', compiler)
      const inTurn = createQueue(16)
      let hasAskedForParser = false
      esbuild.onStart(() => void (hasAskedForParser = false))
      esbuild.onLoad({ filter: scriptFilter(esbuild.initialOptions), namespace: 'file' }, request =>
        inTurn(() => load(esbuild, build, request)).catch((error: unknown) => {
          if (!isMissingParser(error)) throw error
          if (hasAskedForParser) return undefined
          hasAskedForParser = true
          return { errors: [{ text: error.message }] }
        }),
      )
    },
  }
}
