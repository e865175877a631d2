import { checkText, lensOf, type Query } from '../../core/src/door.js'
import { lowerQuery } from './lower.js'
import { parse } from './parse.js'
import { query } from './query.js'
import { scan } from './tokens.js'

/**
 * The lens of an RFC 9535 JSONPath query. It reads, updates and deletes like any other, and is many
 * unless the query is singular.
 *
 * @example
 * remove({ bins: [{ n: 9 }, { n: 2 }] }, jsonPath('$.bins[?@.n < 5]')) // { bins: [{ n: 9 }] }
 */
export function jsonPath<Text extends string>(text: Text): Query<Text>
export function jsonPath(text: string): unknown {
  const source = { ...scan(checkText(text, 'jsonPath')), slots: 0 }
  const selectors = lowerQuery(parse(source), source)
  return lensOf(query(text, selectors, source.masked.includes('$', 1), source.slots > 0))
}
