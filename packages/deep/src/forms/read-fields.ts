// The fields of a form, from each of the shapes in which one arrives.
import { isObject, isOrdinary, wrongArgument } from '../../../core/src/door.js'

type OnField = (name: string, value: unknown) => void

export function readFields(input: unknown, onField: OnField): void {
  if (typeof input === 'string') return readQuery(input, onField)
  if (isObject(input) && Symbol.iterator in input) return readPairs(input as never, onField)
  if (isObject(input) && isOrdinary(input)) return readPairs(Object.entries(input), onField)
  wrongArgument('decodeForm', 'input', 'a query string, URLSearchParams, FormData, pairs or a record', input)
}

function readPairs(pairs: Iterable<unknown>, onField: OnField): void {
  let count = 0
  for (const pair of pairs) {
    count++
    if (!Array.isArray(pair) || pair.length !== 2)
      wrongArgument('decodeForm', `field ${count} of input`, 'a pair [name, value]', pair)
    if (typeof pair[0] !== 'string')
      wrongArgument('decodeForm', `the name of field ${count} of input`, 'a string', pair[0])
    onField(pair[0], pair[1])
  }
}

/** Scans instead of splitting, so that an oversized form is refused before the rest of it is read. */
function readQuery(query: string, onField: OnField): void {
  for (let start = query.startsWith('?') ? 1 : 0, end; start < query.length; start = end + 1) {
    end = query.indexOf('&', start)
    if (end < 0) end = query.length
    if (end === start) continue
    const field = query.slice(start, end)
    const equals = field.indexOf('=')
    if (equals < 0) onField(unescape(field), '')
    else onField(unescape(field.slice(0, equals)), unescape(field.slice(equals + 1)))
  }
}

/** As a browser decodes: a stray `%` stays, and bytes that are not UTF-8 become U+FFFD. */
function unescape(escaped: string): string {
  const text = escaped.includes('+') ? escaped.replaceAll('+', ' ') : escaped
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
    const bytesOf = (run: string): Uint8Array =>
      Uint8Array.from(run.slice(1).split('%'), hex => parseInt(hex, 16))
    return text.replace(/%[\da-f]{2}(?:%[\da-f]{2})*/gi, run => decoder.decode(bytesOf(run)))
  }
}
