// What a user is told about a file. If an earlier loader or plugin has changed the code, its lines have moved
// and its comments may be gone, so the sites are looked up in the file as it was written.
import { type Compilation, isWaivedIn, type Site } from '../../compiler/src/door.js'

export interface Findings {
  readonly sites: Site[]
  /** The sites that fail a strict build. */
  readonly unwaived: Site[]
  /** The text that the sites' lines and columns count in. */
  readonly text: string
}

const TURNED_TO_COMMONJS =
  'An earlier loader or plugin turned the imports into CommonJS of an unknown kind. Run lensmith before it, or have it keep ES modules.'

export function findingsIn({ sites, unwaived }: Compilation, text: string): Findings {
  return { sites, unwaived, text }
}

const verbsOf = ({ sites }: Findings): string => sites.map(site => site.verb).join()

const outcomesOf = ({ sites }: Findings): string =>
  sites
    .map(site => `${site.verb} ${site.compiled}`)
    .sort()
    .join()

/** The same calls, with none of them compiled. */
export function leftAlone({ sites: found, text }: Findings, reason: string): Findings {
  const sites = found.map(site => ({ ...site, compiled: false, reason }))
  return { sites, text, unwaived: sites.filter(site => !isWaivedIn(text, site.line)) }
}

/** The outcomes of `received` at the places of `written`, provided that the two have the same calls. */
export function asWritten(received: Findings, written: Findings): Findings {
  if (received.sites.length === 0 && /\brequire\(['"]lensmith['"]\)/.test(received.text))
    return leftAlone(written, TURNED_TO_COMMONJS)
  // The earlier tool may have moved calls past each other, as Astro does with exports.
  if (outcomesOf(received) === outcomesOf(written)) return written
  if (verbsOf(received) !== verbsOf(written)) return received

  const sites = written.sites.map(({ line, column }, i) => ({ ...received.sites[i]!, line, column }))
  const unwaived = sites.filter(
    ({ line }, i) => received.unwaived.includes(received.sites[i]!) && !isWaivedIn(written.text, line),
  )
  return { ...written, sites, unwaived }
}
