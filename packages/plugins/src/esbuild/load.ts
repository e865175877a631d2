import type { BuildOptions, OnLoadArgs, OnLoadResult, PartialMessage } from 'esbuild'
import { lineOf, mapComment, readText, type Site } from '../../../compiler/src/door.js'
import { type Build, mentionsLensmith } from '../build.js'
import { BUNDLED_HELPERS } from '../bundled-helpers.js'
import { strictMessage } from '../messages.js'
import { languageIn } from './loaders.js'
import type { Resolver } from './resolver.js'

interface Context {
  readonly settings: BuildOptions
  readonly build: Build
  readonly resolver: Resolver
  /** Gains each file that is looked into. */
  readonly seen: Set<string>
}

export function toMessage(site: Site, code: string): PartialMessage {
  const lineText = lineOf(code, site)
  // esbuild counts columns in bytes, from 0.
  const column = Buffer.byteLength(lineText.slice(0, site.column - 1))
  return { text: strictMessage(site), location: { file: site.file, line: site.line, column, lineText } }
}

export async function load(
  { path, suffix, with: attributes }: OnLoadArgs,
  { settings, build, resolver, seen }: Context,
): Promise<OnLoadResult | undefined> {
  const language = languageIn(settings, path)
  // `?raw` or `with { type: 'text' }` asks for something other than the module.
  if (!language || suffix || attributes?.type !== undefined || !build.includes(path)) return undefined
  const source = readText(path)
  if (source === undefined || !mentionsLensmith(source)) return undefined
  seen.add(path)

  const { code, map, errors, text, dependencies } = await build.compile(source, path, {
    language,
    isAsWritten: true,
    skipsMap: !settings.sourcemap,
    helpers: (await resolver.leavesLensmithOut(path)) ? BUNDLED_HELPERS : undefined,
    resolve: resolver.resolve,
  })
  const result = { watchFiles: [path, ...dependencies], errors: errors.map(site => toMessage(site, text)) }
  // Without `contents`, the file goes on to the next plugin.
  if (!map) return dependencies.length + errors.length > 0 ? result : undefined
  const comment = settings.sourcemap ? mapComment(map, source, path) : ''
  return { ...result, contents: code + comment, loader: language }
}
