// I-Regexp (RFC 9485), the dialect of `match` and `search`, as JavaScript regular expressions.

const ESCAPE =
  /\\(?:[(-+\-.?[-^nrt{-}]|[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\})/
const CLASS = /\[\^?(?:ESCAPE|[^[\\\]])+\]/
const QUANTIFIER = /[*+?]|\{\d+(?:,\d*)?\}/

let tokens: RegExp | undefined

/** JavaScript's own parser checks the nesting. This refuses what it has beyond I-Regexp, such as `\d` and `(?=`. */
function translate(pattern: string): string | undefined {
  tokens ??= new RegExp(
    `(${QUANTIFIER.source})|${ESCAPE.source}|${CLASS.source.replace('ESCAPE', ESCAPE.source)}|[^[\\\\\\]{}]`,
    'gy',
  )
  let source = ''
  let read = 0
  let canRepeat = false
  for (const [token, quantifier] of pattern.matchAll(tokens)) {
    if (quantifier && !canRepeat) return undefined
    canRepeat = !quantifier && token !== '(' && token !== '|'
    source += token === '.' ? '[^\\n\\r]' : token === '\\-' ? '-' : token === '(' ? '(?:' : token
    read += token.length
  }
  return read === pattern.length ? source : undefined
}

function build(pattern: string, whole: boolean): RegExp | null {
  const source = translate(pattern)
  if (source === undefined) return null
  try {
    // Built unanchored first, or `a)(b` would be balanced by the anchors' own group.
    const anywhere = new RegExp(source, 'u')
    const regExp = whole ? new RegExp(`^(?:${source})$`, 'u') : anywhere
    // The engine finds a pattern too large only when it first runs it.
    regExp.test('')
    return regExp
  } catch {
    return null
  }
}

// Patterns can come from the data, so the caches are bounded.
const CACHE_SIZE = 64
const wholeCache = /* @__PURE__ */ new Map<string, RegExp | null>()
const partCache = /* @__PURE__ */ new Map<string, RegExp | null>()

/** `null` if `pattern` is not an I-Regexp. */
export function toRegExp(pattern: string, whole: boolean): RegExp | null {
  const cache = whole ? wholeCache : partCache
  let regExp = cache.get(pattern)
  if (regExp === undefined) {
    if (cache.size >= CACHE_SIZE) cache.clear()
    cache.set(pattern, (regExp = build(pattern, whole)))
  }
  return regExp
}
