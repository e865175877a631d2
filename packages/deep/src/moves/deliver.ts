// Writing moved values at their targets.
import type { Location } from '../../../core/src/containers/locations.js'
import { fail } from '../../../core/src/errors/failures.js'
import { showKind } from '../../../core/src/errors/show.js'
import type { Chain } from '../../../core/src/lens.js'
import { link } from '../../../core/src/step.js'
import { FORCING } from '../../../core/src/walk/forcing.js'
import { ABSENT } from '../../../core/src/symbols.js'
import { FORCE } from '../../../core/src/walk/mode.js'
import { FOCUS, keysSoFar, startWalk, type Walker } from '../../../core/src/walk/walk.js'
import { isBelow, isSamePlace, isWithin } from '../walk/places.js'

/** A value on its way. */
export interface Parcel {
  readonly from: Chain
  readonly to: Chain
  readonly value: unknown
}

export interface Ledger {
  readonly caller: string
  /** Places that still hold a value that is moving away, and may therefore be overwritten. */
  readonly released: readonly Location[]
  /** The targets written so far. */
  readonly filled: Location[]
}

/** The new data, or `MISS` if the target lens misses. */
export function deliver(data: unknown, { to, value }: Parcel, { caller, released, filled }: Ledger): unknown {
  const subject = { toString: () => `${caller} to ${to}` }
  const target: Walker = {
    read: FOCUS.read,
    write(found, walk, depth) {
      const place = keysSoFar(walk, depth)
      if (filled.some(other => isWithin(other, place)))
        fail('conflict', subject, place, 'another move writes here too. Give each move its own target.')
      const leaving = filled.some(other => isBelow(place, other)) ? [] : released
      if (leaving.some(source => isBelow(place, source)))
        fail(
          'conflict',
          subject,
          place,
          'the target lies inside a value that is moving. Name it by a plain path.',
        )
      if (found !== ABSENT && found !== undefined && !leaving.some(source => isSamePlace(source, place)))
        fail('conflict', subject, place, `the target holds ${showKind(found)}. Remove or move that as well.`)
      filled.push(place)
      return value
    },
  }
  return link(to.steps, target).write(data, startWalk(to, undefined, { forcing: FORCING }), 0, FORCE)
}
