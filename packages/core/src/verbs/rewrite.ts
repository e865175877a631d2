import type { Chain } from '../lens.js'
import { replace } from '../walk/plain-keys.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import { creation, type Mode } from '../walk/mode.js'
import { type Means, startWalk, type Update } from '../walk/walk.js'
import type { Write } from './writes.js'

/** Runs the write walk from the root, which a miss leaves as it is and nothing removes. */
export function rewrite(data: unknown, lens: Chain, mode: Mode, update: Update, means?: Means): unknown {
  let result = lens.keys ? replace(data, lens.keys, 0, update, creation(mode), means) : ABSENT
  if (result === ABSENT) result = lens.walker.write(data, startWalk(lens, update, means), 0, mode)
  return result === MISS || result === GONE ? data : result
}

/** Does a write to the data. `first` and `second` are the verb's arguments after the lens. */
export function perform(
  write: Write,
  data: unknown,
  lens: Chain,
  first?: unknown,
  second?: unknown,
): unknown {
  return rewrite(data, lens, write.mode, write.newFocus(first as never, second as never), write.means)
}
