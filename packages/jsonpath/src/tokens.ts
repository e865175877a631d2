// json-p3 departs from RFC 9535 in single tokens: it refuses 0.5 and "\u0001", and lets through -01, a-b and
// (@.a) == 1. So tokens are checked here. It is then given harmless literals of the same length, and the real
// values are looked up by offset.
import { PathError } from '../../core/src/errors/path-error.js'
import { MAX_DEPTH } from '../../core/src/limits.js'
import { syntaxError } from '../../core/src/text/syntax.js'

export interface Scanned {
  /** The text for the parser. */
  readonly masked: string
  /** Each string and number, by the offset at which the parser's token for it starts. */
  readonly literals: ReadonlyMap<number, string | number>
}

const TOKEN =
  /[ \t\n\r]+|(?<quote>["'])|(?<number>-?\d[\w.+-]*)|(?<name>[A-Za-z_\u0080-\ud7ff\ue000-\u{10ffff}][\w\u0080-\ud7ff\ue000-\u{10ffff}]*)|[=!<>]=|&&|\|\||[$@.*?!<>,:()[\]]/uy
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/
const COMPARISON = /^([=!]=|[<>]=?)$/
const STRING_PIECE =
  /[ -[\]-\ud7ff\ue000-\u{10ffff}]|\\(?:["'\\/bfnrt]|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u(?![dD][89a-fA-F])[\da-fA-F]{4})/uy

export function expected(text: string, offset: number, what: string): never {
  syntaxError('jsonPath', text, offset, what)
}

export function tooNested(): never {
  throw new PathError('limit', `jsonPath: the query nests over ${MAX_DEPTH} levels deep. Simplify it.`)
}

function readString(text: string, start: number): [value: string, end: number] {
  const quote = text[start]!
  let value = ''
  let at = start + 1
  while (text[at] !== quote) {
    STRING_PIECE.lastIndex = at
    const piece = STRING_PIECE.exec(text)?.[0]
    if (piece === undefined || piece === (quote === '"' ? "\\'" : '\\"')) {
      expected(
        text,
        at,
        text[at] === '\\' ? 'a valid escape' : `a printable character or the closing ${quote}`,
      )
    }
    value += piece[0] !== '\\' ? piece : piece === "\\'" ? "'" : (JSON.parse(`"${piece}"`) as string)
    at += piece.length
  }
  return [value, at + 1]
}

/** What should have come in place of `token`, if it cannot follow `previous`. */
function objection(previous: string, token: string): string | undefined {
  if (previous === 'number' && token === 'number') return 'a separator'
  if (previous === ',' && token === ')') return 'an argument'
  if (previous === 'group)' && COMPARISON.test(token)) return '&&, || or a closing bracket'
  if (previous === '!' && token === '!') return 'a query, a function or ('
  if (COMPARISON.test(previous) && (token === '(' || token === '!'))
    return 'a literal, a singular query or a function'
  return undefined
}

export function scan(text: string): Scanned {
  const literals = new Map<number, string | number>()
  const open: string[] = []
  let masked = ''
  let previous = ''
  while (masked.length < text.length) {
    const at = (TOKEN.lastIndex = masked.length)
    const match =
      TOKEN.exec(text) ?? expected(text, at, text[at] === '=' ? '==' : 'a selector, an operator or a literal')
    const { quote, number, name } = match.groups!
    let [piece] = match
    let token = quote ? 'string' : number ? 'number' : name ? 'name' : piece

    if (quote) {
      const [value, end] = readString(text, at)
      literals.set(at + 1, value)
      piece = `"${'x'.repeat(end - at - 2)}"`
    } else if (number) {
      if (!NUMBER.test(number)) expected(text, at, 'a number without leading zeros')
      literals.set(at, Number(number))
      piece = number.replace(/^0(?=.)/, '1')
    } else if (token === '(' || token === '[') {
      if (open.push(token === '(' && previous !== 'name' ? 'group' : token) > MAX_DEPTH) tooNested()
    } else if (token === ')' || token === ']') {
      if (open.pop() === 'group') token = 'group)'
    }

    masked += piece
    if (/^[ \t\n\r]/.test(token)) continue
    const problem = objection(previous, token)
    if (problem) expected(text, at, problem)
    previous = token
  }
  if (open.length > 0) expected(text, text.length, open.at(-1) === '[' ? ']' : ')')
  return { masked, literals }
}
