import type { Emitter } from '../place.js'
import { alongside, and, or } from './branches.js'
import { checked, custom, debug, iso } from './conversions.js'
import { branch, descendants, members, visit } from './descendants.js'
import { where } from './filter.js'
import { filtering, matching } from './guards.js'
import { keys } from './keys.js'
import { pick } from './pick.js'
import { endOfQuery, query, union } from './query.js'
import { recursive } from './recursive.js'
import { required } from './required.js'
import { traversal } from './traversals.js'

/** The emitter for each kind of step. */
export const EMITTERS: Record<string, Emitter<never>> = {
  path: keys,
  own: keys,
  index: keys,
  entry: keys,
  keyOr: keys,
  indifferent: keys,
  pointer: keys,
  matching,
  filtering,
  star: traversal,
  all: traversal,
  some: traversal,
  first: traversal,
  slice: traversal,
  descendants,
  visit,
  branch,
  members,
  recursive,
  self: recursive,
  or,
  alongside,
  and,
  pick,
  required,
  iso,
  checked,
  custom,
  debug,
  query,
  endOfQuery,
  union,
  where,
}
