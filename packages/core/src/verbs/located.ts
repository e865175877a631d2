// The writes that ask where each focus lies. They bring their own end of the walk, so the others pay nothing for it.
import type { Chain } from '../lens.js'
import { link } from '../step.js'
import { ABSENT, MISS } from '../symbols.js'
import { creation } from '../walk/mode.js'
import { replace } from '../walk/plain-keys.js'
import { FOCUS, type Means, startWalk, type Walker } from '../walk/walk.js'
import type { Whereabouts, Write } from './writes.js'

/** Travels as the walk's means, which every copy of a walk shares. */
class Position implements Whereabouts, Means {
  declare readonly lens: Chain
  declare readonly results?: never
  /** Its first `depth` keys lead to the latest focus. */
  declare trail: readonly unknown[]
  declare depth: number

  constructor(lens: Chain) {
    this.lens = lens
    this.trail = lens.keys ?? []
    this.depth = this.trail.length
  }

  keys(): unknown[] {
    return this.trail.slice(0, this.depth)
  }
}

const walkers = /* @__PURE__ */ new WeakMap<Chain, Walker>()

function locatingWalker(lens: Chain): Walker {
  const known = walkers.get(lens)
  if (known) return known
  const walker = link(lens.steps, {
    read: FOCUS.read,
    write(value, walk, depth, mode) {
      const position = walk.means as Position
      position.trail = walk.trail
      position.depth = depth
      return FOCUS.write(value, walk, depth, mode)
    },
  })
  walkers.set(lens, walker)
  return walker
}

/** As `perform`, for a write that neither forces nor removes. */
export function performLocated(
  write: Write<Whereabouts>,
  data: unknown,
  lens: Chain,
  argument: unknown,
): unknown {
  const position = new Position(lens)
  const newFocus = write.newFocus(argument as never, undefined as never)
  const update = (focus: unknown): unknown => newFocus(focus, position)
  let result = lens.keys ? replace(data, lens.keys, 0, update, creation(write.mode), undefined) : ABSENT
  if (result === ABSENT)
    result = locatingWalker(lens).write(data, startWalk(lens, update, position), 0, write.mode)
  return result === MISS ? data : result
}
