// What a user is told about a file. If an earlier loader or plugin has changed the code, its lines have moved
// and its comments may be gone, so the sites are looked up in the file as it was written.
import type { Compilation, Site } from '../../compiler/src/door.js'

export interface Findings {
  readonly sites: Site[]
  /** The sites that fail a strict build. */
  readonly unwaived: Site[]
  /** The text that the sites' lines and columns count in. */
  readonly text: string
}

const TURNED_TO_COMMONJS =
  'An earlier loader or plugin turned the imports into require(). Run lensmith before it, or have it keep ES modules.'

export function findingsIn({ sites, unwaived }: Compilation, text: string): Findings {
  return { sites, unwaived, text }
}

const isWaived = (site: Site, { unwaived }: Findings): boolean => !site.compiled && !unwaived.includes(site)

const verbsOf = ({ sites }: Findings): string => sites.map(site => site.verb).join()

/** The outcomes of `received` at the places of `written`, provided that the two have the same calls. */
export function asWritten(received: Findings, written: Findings): Findings {
  if (received.sites.length === 0 && /\brequire\(['"]lensmith['"]\)/.test(received.text)) {
    const sites = written.sites.map(site => ({ ...site, compiled: false, reason: TURNED_TO_COMMONJS }))
    return { ...written, sites, unwaived: sites.filter((_site, i) => !isWaived(written.sites[i]!, written)) }
  }
  if (verbsOf(received) !== verbsOf(written)) return received

  const sites = written.sites.map(({ line, column }, i) => ({ ...received.sites[i]!, line, column }))
  const unwaived = sites.filter(
    (_site, i) => received.unwaived.includes(received.sites[i]!) && !isWaived(written.sites[i]!, written),
  )
  return { ...written, sites, unwaived }
}
