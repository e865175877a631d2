// What to write in place of the forms that other dialects of JSONPath allow.

/** A character that people put in a name after a dot, whether the RFC allows it or not. */
const IN_NAME = /[^\s.[\]()=!<>&|,'"*+?\\]/
const SHORTHAND = /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/
const LONGEST_SHOWN = 40

/** For a fault in the name after a dot. */
function bracketsFor(text: string, offset: number): string | undefined {
  let [start, end] = [offset, offset]
  while (start > 0 && IN_NAME.test(text[start - 1]!)) start--
  while (end < text.length && IN_NAME.test(text[end]!)) end++
  const name = text.slice(start, end)
  if (text[start - 1] !== '.' || name === '' || SHORTHAND.test(name)) return undefined
  if (name.length > LONGEST_SHOWN) return "Put this name in brackets and quotes, as in ['a-b']."
  const dots = text[start - 2] === '.' ? '..' : ''
  return /^-?\d+$/.test(name)
    ? `Use brackets: ${dots}[${name}] for a position, or ${dots}['${name}'] for a name.`
    : `Put this name in brackets: ${dots}['${name}'].`
}

/** A sentence for the fault at `offset`, if it is a common one. */
export function adviceAt(text: string, offset: number): string | undefined {
  const [before, after] = [text.slice(0, offset), text.slice(offset)]
  if (/^[=!]~/.test(after) || (before.endsWith('!') && after.startsWith('~')))
    return "In place of =~, write match(@.a, 'pattern') for a whole string, or search(@.a, 'pattern') for a part."
  if (after.trim() === '' && text !== text.trimEnd())
    return `Remove the ${/[\n\r]/.test(text.slice(text.trimEnd().length)) ? 'line end' : 'blank'} after the query.`
  if (before.endsWith('(@.length')) return 'There is no arithmetic. Write [-1] for the last item.'
  return bracketsFor(text, offset)
}
