import { readFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import type { PartialMessage, Plugin, PluginBuild } from 'esbuild'
import { lineOf } from '../../compiler/src/excerpt.js'
import { languageOf } from '../../compiler/src/language.js'
import type { Language, Site, SourceMap } from '../../compiler/src/types.js'
import { startBuild, strictMessage } from './build.js'
import type { PluginOptions } from './options.js'

export type { PluginOptions } from './options.js'

/** The loader that the build would use, if it is one for scripts. The longest extension wins. */
function languageIn(build: PluginBuild, file: string): Language | undefined {
  const loaders = Object.entries(build.initialOptions.loader ?? {}).filter(([extension]) =>
    file.endsWith(extension),
  )
  const loader = loaders.sort(([a], [b]) => b.length - a.length)[0]?.[1] ?? 'default'
  return loader === 'default' ? languageOf(file) : languageOf(`.${loader}`)
}

async function resolveImport(
  build: PluginBuild,
  specifier: string,
  importer: string,
): Promise<string | undefined> {
  const from = { importer, resolveDir: dirname(importer), namespace: 'file' }
  const { path, external, namespace, suffix } = await build.resolve(specifier, {
    ...from,
    kind: 'import-statement',
  })
  return !external && namespace === 'file' && !suffix && languageIn(build, path) ? path : undefined
}

function toMessage(site: Site, code: string): PartialMessage {
  const lineText = lineOf(code, site)
  // esbuild counts columns in bytes, from 0.
  const column = Buffer.byteLength(lineText.slice(0, site.column - 1))
  return { text: strictMessage(site), location: { file: site.file, line: site.line, column, lineText } }
}

function withMap(code: string, map: SourceMap, file: string): string {
  const json = JSON.stringify({ ...map, sources: [basename(file)] })
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`
}

/**
 * The esbuild plugin. It claims only the files that it rewrites.
 *
 * @example
 * await build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [lensmith({ strict: true })] })
 */
export default function lensmith(options: PluginOptions = {}): Plugin {
  const { includes, compile } = startBuild(options)
  return {
    name: 'lensmith',
    setup(build) {
      build.onLoad({ filter: /./, namespace: 'file' }, async ({ path, with: attributes }) => {
        const language = languageIn(build, path)
        if (!language || !includes(path) || attributes?.type !== undefined) return undefined
        const source = await readFile(path, 'utf8')
        const { code, map, errors, dependencies } = await compile(source, path, {
          language,
          resolve: (specifier, importer) => resolveImport(build, specifier, importer),
        })
        const outcome = {
          watchFiles: [path, ...dependencies],
          errors: errors.map(site => toMessage(site, source)),
        }
        if (map) return { ...outcome, contents: withMap(code, map, path), loader: language }
        return dependencies.length + errors.length > 0 ? outcome : undefined
      })
    },
  }
}
