// The source map that a file names in its last comment, and how to lead the compiler's own map on through it.
import { readFileSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import { unescape } from 'node:querystring'
import { fileURLToPath, pathToFileURL } from 'node:url'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { SourceMap } from './types.js'

/** A map as any tool may write it. */
export interface ForeignMap {
  readonly sources: readonly (string | null)[]
  readonly sourceRoot?: string | undefined
  readonly sourcesContent?: readonly (string | null)[] | undefined
}

export interface EarlierMap {
  readonly map: ForeignMap
  /** The comment that names the map. */
  readonly comment: string
  /** Where the map is kept: in a file of its own, or in the script. Its sources are relative to this. */
  readonly file: string
}

const COMMENT = /\/\/[#@] sourceMappingURL=([^\s'"`]+)(?=\s*$)/

/** esbuild reads a source as a URL since 0.25, and as a path before. Most names can be written to suit both. */
function sourceName(source: URL, file: string): string {
  if (source.protocol !== 'file:') return source.href
  const path = relative(dirname(file), fileURLToPath(source))
  return path.replaceAll(sep, '/').replace(/[%#?:]/g, encodeURIComponent)
}

function decode({ href }: URL): string {
  const [, header, data] = /^([^,]*),(.*)/.exec(href)!
  return header!.endsWith(';base64') ? Buffer.from(data!, 'base64').toString() : decodeURIComponent(data!)
}

/** `undefined` if the text is no source map. */
export function parseMap(text: string): ForeignMap | undefined {
  try {
    const map = JSON.parse(text)
    return Array.isArray(map.sources) && typeof map.mappings === 'string' ? map : undefined
  } catch {
    return undefined
  }
}

/** `undefined` if the script names no map, or one that cannot be read. */
export function earlierMap(source: string, script: string): EarlierMap | undefined {
  const [comment, reference] = COMMENT.exec(source) ?? []
  if (!comment) return undefined
  try {
    const url = new URL(reference!, pathToFileURL(script))
    const file = url.protocol === 'data:' ? script : fileURLToPath(url)
    const map = parseMap(url.protocol === 'data:' ? decode(url) : readFileSync(file, 'utf8'))
    return map && { map, comment, file }
  } catch {
    return undefined
  }
}

/** A source should be a URL, but tsc writes a path as it is, with any `#` or `%`. */
export function sourceUrl({ sourceRoot }: ForeignMap, source: string | null, file: string): URL {
  const name = (sourceRoot ? sourceRoot.replace(/\/?$/, '/') : '') + (source ?? '')
  if (/^[a-z][\w+.-]+:/i.test(name) && URL.canParse(name)) return new URL(name)
  return pathToFileURL(resolve(dirname(file), unescape(name)))
}

/** The map that was kept in the file `from`, with its sources named as they are from the file `to`. */
export function moveMap(map: ForeignMap, from: string, to: string): ForeignMap {
  const sources = map.sources.map(source => sourceName(sourceUrl(map, source, from), to))
  return { ...map, sourceRoot: undefined, sources }
}

/** `map`, led on through the earlier one, to be kept in the file `to`. */
export function throughEarlierMap(map: SourceMap, earlier: EarlierMap, to: string): ForeignMap {
  const moved = moveMap(earlier.map, earlier.file, to)
  return { ...remapping([map, moved] as SourceMapInput[], () => null) }
}

export const dataUrl = (map: ForeignMap): string =>
  `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`

/** For a tool that takes a source map only as a comment, which hides any that the source had. */
export function mapComment(map: SourceMap, source: string, file: string): string {
  const earlier = earlierMap(source, file)
  const whole = earlier
    ? throughEarlierMap(map, earlier, file)
    : { ...map, sources: [sourceName(pathToFileURL(file), file)] }
  return `\n//# sourceMappingURL=${dataUrl(whole)}\n`
}
