import { type Chain, join } from '../lens.js'
import { star } from '../steps/children.js'
import { descendants } from '../steps/descendants.js'
import { pathOf } from '../steps/path.js'
import type { Built, Context } from '../types/context.js'
import type { ParsedPath } from '../types/parse-path.js'
import { spellsPosition } from '../walk/forcing.js'
import { refuseLookalikes } from './lookalikes.js'
import { checkPathOptions, type PathOptions } from './path-options.js'
import { position } from './position.js'
import { readSegment } from './segments.js'
import { checkText } from './syntax.js'

/** What a function such as `map` passes to its callback after the item. */
type IgnoredKey = PropertyKey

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
      const lens = typeof part !== 'object' ? position(part) : part.isSearch ? descendants() : star()
      lenses.push(pathOf(keys), lens as Chain)
      keys = []
    } else keys.push(part)
    at = end
  }
  return join([...lenses, pathOf(keys)])
}
