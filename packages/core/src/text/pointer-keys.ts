/** The keys of a plain JSON Pointer. `reject` gets the offset of a fault, and what was expected there. */
export function keysOfPointer(text: string, reject: (offset: number, expected: string) => never): string[] {
  if (text === '') return []
  if (text[0] !== '/') reject(0, '/')
  // A patch holds thousands of short pointers, on which this loop takes about half the time of `split`.
  const tokens: string[] = []
  let start = 1
  for (let end; (end = text.indexOf('/', start)) >= 0; start = end + 1) tokens.push(text.slice(start, end))
  tokens.push(text.slice(start))
  if (!text.includes('~')) return tokens
  const badEscape = text.search(/~(?![01])/)
  if (badEscape >= 0) reject(badEscape, '~0 or ~1')
  return tokens.map(token => token.replaceAll('~1', '/').replaceAll('~0', '~'))
}
