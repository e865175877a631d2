// Text that is a dotted path by the grammar, but was most likely meant in another syntax.
import { syntaxError } from './syntax.js'

const LOOKALIKES: readonly [sign: RegExp, expected: string, advice: string][] = [
  [/^\$[.[]/, 'a path without $', 'Write a.b for $.a.b, or ["$"] for a key named $.'],
  [/\?\./, 'no ?', 'A missing key never throws, so write a.b for a?.b, or ["a?"] for a key that ends in ?.'],
  [/\\/, 'no backslash', 'Put a key that holds a dot or a backslash in brackets, as in a["b.c"].'],
  [/["'`\u2018-\u201f]/, 'no such quote', 'Quote a key in brackets, with straight quotes, as in a["b.c"].'],
  [
    /(?<=^|[.[\]])\s|(?<!\s)\s+(?=$|[.[\]])/,
    'no blank or line end',
    'Remove it, or write [" a"] for a key that has one.',
  ],
]

const QUOTED_KEY = /(?<=\[)(["'])(?:\\[^]|(?!\1)[^\\])*\\?\1?/g

/** Throws `syntax` at the first sign of another syntax. */
export function refuseLookalikes(text: string): void {
  const unquoted = text.replace(QUOTED_KEY, key => 'x'.repeat(key.length))
  const [first] = LOOKALIKES.map(([sign, ...words]) => ({ offset: unquoted.search(sign), words }))
    .filter(({ offset }) => offset >= 0)
    .sort((a, b) => a.offset - b.offset)
  if (first) syntaxError('parsePath', text, first.offset, ...first.words)
}
