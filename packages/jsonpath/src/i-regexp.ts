// I-Regexp (RFC 9485), the dialect of `match` and `search`, in the syntax of RE2.
import { MAX_DEPTH, MAX_TEXT } from '../../core/src/door.js'

/** The bulk of the largest pattern that is built. */
export const MAX_BULK = 100_000

/** A category such as `\p{L}` is a table of hundreds of ranges. */
const CATEGORY = { size: 8, bulk: 100 }

/** RE2 refuses a count above this, and counts inside each other whose product is. */
const MAX_COUNT = 1000

const ESCAPE =
  /\\(?:[(-+\-.?[-^nrt{-}]|[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\})/
const CLASS = /\[\^?(?:ESCAPE|[^[\\\]])+\]/
const QUANTIFIER = /[*+?]|\{\d+(?:,\d*)?\}/

/** The tokens that RE2 spells otherwise. */
const SPELLINGS: Partial<Record<string, string>> = { '.': '[^\\n\\r]', '[^]': '(?s:.)' }

const SHORT_QUANTIFIERS: Partial<Record<string, string>> = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' }

export interface Translation {
  /** Of no use if `bulk` is over `MAX_BULK`. */
  readonly source: string
  /** About the length of the pattern with its counts written out: `[a-z]{3}x` has 5. The work for each character goes by this. */
  readonly size: number
  /** The size, with the tables that have to be built. */
  readonly bulk: number
}

interface Piece extends Omit<Translation, 'bulk'> {
  /** The largest product of counts inside each other. */
  readonly count: number
}

const TOO_LARGE: Piece & Translation = { source: '', size: Infinity, bulk: Infinity, count: 1 }

let tokens: RegExp | undefined

/**
 * `undefined` for what is no I-Regexp, such as `\d` and `(?=`. The translation holds for a text of at most `longest`
 * characters, to which all counts beyond that are alike: for 7, `a{2,5000}` is `a{2,}`.
 */
export function translate(pattern: string, longest: number): Translation | undefined {
  if (pattern.length > MAX_TEXT) return TOO_LARGE
  tokens ??= new RegExp(
    `(${QUANTIFIER.source})|${ESCAPE.source}|${CLASS.source.replace('ESCAPE', ESCAPE.source)}|[^[\\\\\\]{}]`,
    'guy',
  )
  const outerGroups: Piece[][] = []
  let group: Piece[] = []
  let read = 0
  let canRepeat = false
  for (const [token, quantifier] of pattern.matchAll(tokens)) {
    if (quantifier) {
      const [min, max] = boundsOf(quantifier)
      if (!canRepeat || min > max) return undefined
      group.push(repeat(group.pop()!, Math.min(min, longest + 1), max > longest ? Infinity : max))
    } else if (token === '(') {
      if (outerGroups.push(group) > MAX_DEPTH) return TOO_LARGE
      group = []
    } else if (token === ')') {
      const outer = outerGroups.pop()
      if (!outer) return undefined
      outer.push(enclose(group))
      group = outer
    } else {
      if (token[0] === '[' && !hasValidRanges(token)) return undefined
      group.push({ source: SPELLINGS[token] ?? token, size: sizeOf(token), count: 1 })
    }
    canRepeat = !quantifier && !'(|^$'.includes(token)
    read += token.length
  }
  if (read < pattern.length || outerGroups.length > 0) return undefined
  const { source, size } = enclose(group)
  return { source, size, bulk: size + CATEGORY.bulk * countCategories(pattern) }
}

function boundsOf(quantifier: string): [min: number, max: number] {
  const [min, max = min] = (SHORT_QUANTIFIERS[quantifier] ?? quantifier).slice(1, -1).split(',')
  return [Number(min), max === '' ? Infinity : Number(max)]
}

const countCategories = (text: string): number => text.match(/\\p\{/gi)?.length ?? 0

/** A long class counts as more than one. */
function sizeOf(token: string): number {
  return Math.ceil(token.length / 32) + CATEGORY.size * countCategories(token)
}

/** `[z-a]` and `[\p{L}-a]` do not. JavaScript only parses the class, with the cheapest set in place of a category. */
function hasValidRanges(token: string): boolean {
  try {
    return Boolean(
      new RegExp(
        token.replace(/\\[pP]\{\w+\}|\\./g, escape => (escape.length > 2 ? '\\d' : escape)),
        'u',
      ),
    )
  } catch {
    return false
  }
}

function enclose(pieces: readonly Piece[]): Piece {
  let [source, size, count] = ['', 1, 1]
  for (const piece of pieces) {
    size += piece.size
    if (size > MAX_BULK) return TOO_LARGE
    source += piece.source
    count = Math.max(count, piece.count)
  }
  return { source: `(?:${source})`, size, count }
}

/** A count that RE2 would refuse is split up: `a{1500,}` becomes `a{1000,1000}a{500,}`. */
function repeat(piece: Piece, min: number, max: number): Piece {
  const copies = Math.max(max === Infinity ? min : max, 1)
  const size = piece.size * copies
  if (size > MAX_BULK) return TOO_LARGE
  const most = Math.min(copies, Math.floor(MAX_COUNT / piece.count))
  let source = ''
  for (let left = copies; left > most; left -= most) {
    source += `${piece.source}{${Math.min(min, most)},${most}}`
    ;[min, max] = [Math.max(min - most, 0), max - most]
  }
  source += `${piece.source}{${min},${max === Infinity ? '' : max}}`
  return { source, size, count: piece.count * most }
}
