import type { Key } from '../errors/arguments.js'
import { type Chain, join } from '../lens.js'
import { star } from '../steps/children.js'
import { descendants } from '../steps/descendants.js'
import { pathOf } from '../steps/path.js'
import type { Built, Context } from '../types/context.js'
import type { AnyLens } from '../types/lens.js'
import type { ParsedPath } from '../types/parse-path.js'
import { spellsPosition } from '../walk/forcing.js'
import { refuseLookalikes } from './lookalikes.js'
import { checkPathOptions, type PathOptions } from './path-options.js'
import { position } from './position.js'
import { checkText, syntaxError } from './syntax.js'

/** A key or a traversal, and the offset just past its text. */
type Segment = [part: string | number | AnyLens, end: number]

/** What a function such as `map` passes to its callback after the item. */
type IgnoredKey = PropertyKey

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
  return [name === '*' ? star() : name === '**' ? descendants() : name, start + name.length]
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
  if (text[start] === '*') return [star(), start + 1]
  if (text[start] === '"' || text[start] === "'") return readQuoted(text, start)
  const digits = matchAt(/-?\d+/y, text, start) ?? expected(text, start, 'an integer, a quoted key or *')
  if (!Number.isSafeInteger(Number(digits))) expected(text, start, 'a safe integer or a quoted key')
  return [Number(digits), start + digits.length]
}

function readSegment(text: string, start: number): Segment {
  if (text[start] === '[') {
    const [part, end] = readBracketed(text, start + 1)
    return text[end] === ']' ? [part, end + 1] : expected(text, end, ']')
  }
  if (start === 0) return readName(text, 0)
  return text[start] === '.' ? readName(text, start + 1) : expected(text, start, '. or [')
}

/**
 * The lens that a dotted path spells: `users[0].name`, `[-1]`, `["a.b"]`, `*` for `star`, `**` for `descendants`.
 *
 * @example
 * get({ users: [{ name: 'Ada' }] }, parsePath('users[*].name')) // ['Ada']
 * forceSet({}, parsePath('rows.0.n', { arrays: true }), 7) // { rows: [{ n: 7 }] }
 * get({ user: { id: 7 } }, parsePath('user.id', { strict: true })) // 7, but '$.user.id' throws
 */
export function parsePath<Text extends string, C extends Context = []>(
  text: Text,
  options?: PathOptions | IgnoredKey,
): Built<C, ParsedPath<Text>>
export function parsePath(text: string, options?: unknown): unknown {
  checkText(text, 'parsePath')
  const { arrays, strict } = checkPathOptions(options)
  if (strict) refuseLookalikes(text)
  const lenses: Chain[] = []
  let keys: unknown[] = []
  for (let at = 0; at < text.length;) {
    const [part, end] = readSegment(text, at)
    // A quoted key stays what it is, digits or not.
    const isPosition = arrays && spellsPosition(part) && !/^\[["']/.test(text.slice(at, at + 2))
    if (typeof part === 'object' || isPosition) {
      lenses.push(pathOf(keys), isPosition ? position(part as Key) : (part as unknown as Chain))
      keys = []
    } else keys.push(part)
    at = end
  }
  return join([...lenses, pathOf(keys)])
}
