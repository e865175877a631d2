// An esbuild plugin can hand over a source map only as a comment, which hides any that the file had.
import { readFile } from 'node:fs/promises'
import { dirname, relative, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { SourceMap } from '../../../compiler/src/door.js'

/** esbuild reads a source as a URL since 0.25, and as a path before. Most names can be written to suit both. */
function sourceName(source: URL, file: URL): string {
  if (source.protocol !== 'file:') return source.href
  const path = relative(dirname(fileURLToPath(file)), fileURLToPath(source))
  return path.replaceAll(sep, '/').replace(/[%#?:]/g, encodeURIComponent)
}

async function readMap(url: URL): Promise<SourceMapInput> {
  if (url.protocol !== 'data:') return readFile(url, 'utf8')
  const [, header, data] = /^([^,]*),(.*)/.exec(url.href)!
  return header!.endsWith(';base64') ? Buffer.from(data!, 'base64').toString() : decodeURIComponent(data!)
}

/** `map`, led on through the map that the source names, if that can be read. */
async function throughEarlierMap(map: SourceMap, source: string, file: URL): Promise<object> {
  const reference = /^\/\/[#@] sourceMappingURL=(\S+)\s*$(?![^])/m.exec(source)?.[1]
  if (reference === undefined) return map
  try {
    const url = new URL(reference, file)
    const combined = remapping([map as SourceMapInput, await readMap(url)], () => null)
    const base = url.protocol === 'data:' ? file : url
    return { ...combined, sources: combined.sources.map(path => sourceName(new URL(path ?? '', base), file)) }
  } catch {
    return map
  }
}

export async function mapComment(map: SourceMap, source: string, file: string): Promise<string> {
  const url = pathToFileURL(file)
  const json = JSON.stringify(
    await throughEarlierMap({ ...map, sources: [sourceName(url, url)] }, source, url),
  )
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`
}
