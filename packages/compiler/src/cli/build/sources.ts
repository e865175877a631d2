// `lensmith build` compiles JavaScript. The calls in any other kind of script are copied, and must not pass as compiled.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { SyncCompiler } from '../../compiler.js'
import { earlierMap, sourceUrl } from '../../source-maps.js'
import { isWaivedIn } from '../../waivers.js'
import { explainFile, type Explanation } from '../explain.js'

export const BUILD_THE_OUTPUT = 'Run tsc first, and give lensmith build the folder that it writes.'

const REASON = `lensmith build compiles JavaScript, and only copies this file. ${BUILD_THE_OUTPUT}`

const withoutExtension = (url: string): string => url.replace(/\.\w+$/, '')

/** What the scripts were made from, going by their names and their source maps. */
function originsOf(scripts: readonly string[]): Set<string> {
  const urls = scripts.flatMap(script => {
    const earlier = earlierMap(readFileSync(script, 'utf8'), script)
    const sources = earlier?.map.sources.map(source => sourceUrl(earlier.map, source, earlier.file)) ?? []
    return [pathToFileURL(script), ...sources]
  })
  return new Set(urls.map(({ href }) => withoutExtension(href)))
}

/** A source whose JavaScript is in the folder too is only there to be read. */
export function explainSources(
  sources: readonly string[],
  scripts: readonly string[],
  compile: SyncCompiler,
): Explanation[] {
  if (sources.length === 0) return []
  const origins = originsOf(scripts)
  return sources
    .filter(file => !origins.has(withoutExtension(pathToFileURL(file).href)))
    .flatMap(file => explainFile(file, readFileSync(file, 'utf8'), compile))
    .filter(({ sites }) => sites.length > 0)
    .map(explanation => {
      const sites = explanation.sites.map(site => ({ ...site, compiled: false, reason: REASON }))
      const unwaived = sites.filter(({ line }) => !isWaivedIn(explanation.source, line))
      return { ...explanation, sites, unwaived }
    })
}
