// json-p3 departs from RFC 9535 in single tokens: it refuses 0.5 and "\u0001", and lets through -01, a-b and
// (@.a) == 1. So tokens are checked here. It is then given harmless literals of the same length, and the real
// values are looked up by offset. It also takes the comma of count(@[?@.a,1]) to end an argument, so a comma
// after a filter is given to it as `][`, and the two segments are joined again afterwards.
import { MAX_DEPTH, PathError, syntaxError } from '../../core/src/door.js'
import { adviceAt } from './advice.js'

export interface Scanned {
  readonly text: string
  /** The text for the parser. The offsets below are into this. */
  readonly masked: string
  /** Each string and number, by the offset at which the parser's token for it starts. */
  readonly literals: ReadonlyMap<number, string | number>
  /** Where each segment starts that is really more of the one before. */
  readonly splits: ReadonlySet<number>
}

const TOKEN =
  /[ \t\n\r]+|(?<quote>["'])|(?<number>-?\d[\w.+-]*)|(?<name>[A-Za-z_\u0080-\ud7ff\ue000-\u{10ffff}][\w\u0080-\ud7ff\ue000-\u{10ffff}]*)|[=!<>]=|&&|\|\||[$@.*?!<>,:()[\]]/uy
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/
const COMPARISON = /^([=!]=|[<>]=?)$/
const STRING_PIECE =
  /[ -[\]-\ud7ff\ue000-\u{10ffff}]|\\(?:["'\\/bfnrt]|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u(?![dD][89a-fA-F])[\da-fA-F]{4})/uy

function expected(text: string, offset: number, what: string): never {
  syntaxError('jsonPath', text, offset, what, adviceAt(text, offset))
}

/** As `expected`, for an offset that the parser gave. */
export function expectedAt({ text, splits }: Scanned, offset: number, what: string): never {
  const inText = offset - [...splits].filter(split => split < offset).length
  expected(text, inText >= 0 && inText <= text.length ? inText : text.length, what)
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
      syntaxError(
        'jsonPath',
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
  if ((previous === 'number' || previous === 'name') && token === 'number') return 'a separator'
  if (previous === ',' && token === ')') return 'an argument'
  if (previous === 'group)' && COMPARISON.test(token)) return '&&, || or a closing bracket'
  if (previous === '!' && token === '!') return 'a query, a function or ('
  if (COMPARISON.test(previous) && (token === '(' || token === '!'))
    return 'a literal, a singular query or a function'
  return undefined
}

export function scan(text: string): Scanned {
  const literals = new Map<number, string | number>()
  const splits = new Set<number>()
  const open: ('selection' | 'filter' | 'group' | 'call')[] = []
  let masked = ''
  let previous = ''
  for (let at = 0; at < text.length; at = masked.length - splits.size) {
    TOKEN.lastIndex = at
    const match =
      TOKEN.exec(text) ?? expected(text, at, text[at] === '=' ? '==' : 'a selector, an operator or a literal')
    const { quote, number, name } = match.groups!
    let [piece] = match
    let token = quote ? 'string' : number ? 'number' : name ? 'name' : piece

    if (quote) {
      const [value, end] = readString(text, at)
      literals.set(masked.length + 1, value)
      piece = `"${'x'.repeat(end - at - 2)}"`
    } else if (number) {
      if (!NUMBER.test(number)) expected(text, at, 'a number without leading zeros')
      literals.set(masked.length, Number(number))
      piece = number.replace(/^0(?=.)/, '1')
    } else if (token === '(' || token === '[') {
      const kind = token === '[' ? 'selection' : previous === 'name' ? 'call' : 'group'
      // Parentheses make a logical value, which no function takes.
      if (kind === 'group' && open.at(-1) === 'call') expected(text, at, 'a literal, a query or a function')
      if (open.push(kind) > MAX_DEPTH) tooNested()
    } else if (token === '?' && open.at(-1) === 'selection') {
      open[open.length - 1] = 'filter'
    } else if (token === ',' && open.at(-1) === 'filter') {
      open[open.length - 1] = 'selection'
      splits.add(masked.length + 1)
      piece = ']['
    } else if (token === ')' || token === ']') {
      if (open.pop() === 'group') token = 'group)'
    }

    masked += piece
    if (/^[ \t\n\r]/.test(token)) continue
    const problem = objection(previous, token)
    if (problem) expected(text, at, problem)
    previous = token
  }
  const unclosed = open.at(-1)
  if (unclosed) expected(text, text.length, unclosed === 'group' || unclosed === 'call' ? ')' : ']')
  return { text, masked, literals, splits }
}
