import type { Emitters } from '../2-walk/place.js'
import { alongside, and, each, or } from './branches.js'
import { checked, custom, debug, iso } from './conversions.js'
import { branch, descendants, members, visit } from './descendants.js'
import { where } from './filter.js'
import { filtering, matching, whereKey } from './guards.js'
import { keys } from './keys.js'
import { pick } from './pick.js'
import { endOfQuery, query } from './query.js'
import { recursive } from './recursive.js'
import { required } from './required.js'
import { traversal } from './traversals.js'

/** The emitter for each kind of step. */
export const EMITTERS: Emitters = {
  path: keys,
  own: keys,
  index: keys,
  entry: keys,
  keyOr: keys,
  indifferent: keys,
  pointer: keys,
  position: keys,
  matching,
  filtering,
  whereKey,
  star: traversal,
  all: traversal,
  some: traversal,
  someLast: traversal,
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
  each,
  and,
  pick,
  required,
  iso,
  checked,
  custom,
  debug,
  query,
  endOfQuery,
  where,
}
