import type { Chain } from '../lens.js'
import { replace } from '../steps/plain-keys.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import type { Mode } from '../walk/mode.js'
import { startWalk, type Update } from '../walk/walk.js'

/** Runs the write walk from the root, which a miss leaves as it is and nothing removes. */
export function rewrite(
  data: unknown,
  lens: Chain,
  mode: Mode,
  update: Update,
  results?: unknown[],
): unknown {
  const replaced = lens.keys ? replace(data, lens.keys, 0, update) : ABSENT
  if (replaced !== ABSENT) return replaced
  const result = lens.walker.write(data, startWalk(lens, update, results), 0, mode)
  return result === MISS || result === GONE ? data : result
}
