// tsc moves lines, and under `removeComments` it drops each `// lensmith-runtime`. So the sites are looked up,
// through the source map, in the file that the user wrote.
import { SourceMap, type SourceMapPayload } from 'node:module'
import { fileURLToPath } from 'node:url'
import { readText } from '../../read-text.js'
import { earlierMap, sourceUrl } from '../../source-maps.js'
import { isWaivedIn } from '../../waivers.js'
import type { Explanation } from '../explain.js'

export function asAuthored(explanation: Explanation): Explanation {
  const earlier =
    explanation.unwaived.length > 0 ? earlierMap(explanation.source, explanation.file) : undefined
  if (earlier?.map.sources.length !== 1) return explanation
  const url = sourceUrl(earlier.map, earlier.map.sources[0]!, earlier.file)
  const source = earlier.map.sourcesContent?.[0] ?? readText(url)
  if (source === undefined || url.protocol !== 'file:') return explanation

  const map = new SourceMap(earlier.map as SourceMapPayload)
  const file = fileURLToPath(url)
  const sites = explanation.sites.map(site => {
    const { originalLine = 0, originalColumn = 0 } = map.findEntry(site.line - 1, site.column - 1) as {
      originalLine?: number
      originalColumn?: number
    }
    return { ...site, file, line: originalLine + 1, column: originalColumn + 1 }
  })
  const unwaived = sites.filter(
    ({ line }, i) => explanation.unwaived.includes(explanation.sites[i]!) && !isWaivedIn(source, line),
  )
  return { ...explanation, file, source, sites, unwaived }
}
