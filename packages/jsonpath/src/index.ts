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
  const scanned = scan(checkText(text, 'jsonPath'))
  const selectors = lowerQuery(parse(scanned), scanned)
  return lensOf(query(text, selectors, scanned.masked.includes('$', 1)))
}
