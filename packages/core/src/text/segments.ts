// The grammar of a dotted path. It builds no steps, so `censor` can read a path without shipping any.
import { syntaxError } from './syntax.js'

/** A key, or a wildcard: `*`, or the search `**`. */
export type PathPart = string | number | { readonly isSearch: boolean }

/** A part, and the offset just past its text. */
type Segment = [part: PathPart, end: number]

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }

function expected(text: string, offset: number, what: string): never {
  syntaxError('parsePath', text, offset, what)
}

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset
  return pattern.exec(text)?.[0]
}

function readName(text: string, start: number): Segment {
  const name = matchAt(/[^.[\]]+/y, text, start) ?? expected(text, start, 'a key')
  return [name === '*' || name === '**' ? { isSearch: name === '**' } : name, start + name.length]
}

function readQuoted(text: string, start: number): Segment {
  const quote = text[start]!
  let key = ''
  let at = start + 1
  while (text[at] !== quote) {
    if (at >= text.length) expected(text, at, `the closing ${quote}`)
    if (text[at] !== '\\') {
      key += text[at++]
      continue
    }
    const escape =
      matchAt(/["'\\/bfnrt]|u[\da-fA-F]{4}/y, text, ++at) ??
      expected(text, at, 'an escape, such as \\" or \\\\,')
    key +=
      escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape)
    at += escape.length
  }
  return [key, at + 1]
}

function readBracketed(text: string, start: number): Segment {
  if (text[start] === '*') return [{ isSearch: false }, start + 1]
  if (text[start] === '"' || text[start] === "'") return readQuoted(text, start)
  const digits = matchAt(/-?\d+/y, text, start) ?? expected(text, start, 'an integer, a quoted key or *')
  if (!Number.isSafeInteger(Number(digits))) expected(text, start, 'a safe integer or a quoted key')
  return [Number(digits), start + digits.length]
}

export function readSegment(text: string, start: number): Segment {
  if (text[start] === '[') {
    const [part, end] = readBracketed(text, start + 1)
    return text[end] === ']' ? [part, end + 1] : expected(text, end, ']')
  }
  if (start === 0) return readName(text, 0)
  return text[start] === '.' ? readName(text, start + 1) : expected(text, start, '. or [')
}
