import type { Chain } from '../lens.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import { creation } from '../walk/mode.js'
import { replace } from '../walk/plain-keys.js'
import { startWalk } from '../walk/walk.js'
import type { Write } from './writes.js'

/**
 * Runs a write from the root, which a miss leaves as it is and nothing removes.
 * `first` and `second` are the verb's arguments after the lens.
 */
export function perform(
  { mode, means, newFocus }: Write,
  data: unknown,
  lens: Chain,
  first?: unknown,
  second?: unknown,
): unknown {
  const update = newFocus(first as never, second as never)
  let result = lens.keys ? replace(data, lens.keys, 0, update, creation(mode), means) : ABSENT
  if (result === ABSENT) result = lens.walker.write(data, startWalk(lens, update, means), 0, mode)
  return result === MISS || result === GONE ? data : result
}
