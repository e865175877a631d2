// What all text forms share.
import { wrongArgument } from '../errors/arguments.js'
import { PathError } from '../errors/path-error.js'
import { MAX_TEXT } from '../limits.js'

export function checkText(text: unknown, caller: string): string {
  if (typeof text !== 'string') wrongArgument(caller, 'the text', 'a string', text)
  if (text.length <= MAX_TEXT) return text
  throw new PathError(
    'limit',
    `${caller}: the text is over ${MAX_TEXT} characters long. Split it, and join the lenses.`,
  )
}

export function syntaxError(
  caller: string,
  text: string,
  offset: number,
  expected: string,
  advice?: string,
): never {
  const where =
    offset < text.length ? `at ${JSON.stringify(text.slice(offset, offset + 16))}` : 'at the end of the text'
  const problem = `${caller}: expected ${expected} ${where} (offset ${offset})`
  throw new PathError('syntax', advice ? `${problem}. ${advice}` : problem, { offset })
}
