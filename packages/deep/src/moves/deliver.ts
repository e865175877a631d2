// Writing moved values at their targets.
import {
  ABSENT,
  type Chain,
  fail,
  FOCUS,
  FORCE,
  FORCING,
  keysSoFar,
  link,
  type Location,
  showKind,
  startWalk,
  type Walker,
} from '../../../core/src/door.js'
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
