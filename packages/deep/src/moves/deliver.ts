// Writing moved values at their targets.
import {
  ABSENT,
  type Chain,
  fail,
  FOCUS,
  FORCE,
  keysSoFar,
  showKind,
  type Walker,
} from '../../../core/src/door.js'
import { Batch } from './batch.js'
import { PlaceSet } from './place-set.js'

/** A value on its way. */
export interface Parcel {
  readonly from: Chain
  readonly to: Chain
  readonly value: unknown
}

export interface Ledger {
  readonly caller: string
  /** Places that still hold a value that is moving away, and may therefore be overwritten. */
  readonly released: PlaceSet
  /** The targets written so far. */
  readonly filled: PlaceSet
  readonly batch: Batch
}

export function openLedger(caller: string, released = new PlaceSet()): Ledger {
  return { caller, released, filled: new PlaceSet(), batch: new Batch() }
}

/** The new data, or `MISS` if the target lens misses. */
export function deliver(data: unknown, { to, value }: Parcel, ledger: Ledger): unknown {
  const { caller, released, filled, batch } = ledger
  const subject = { toString: () => `${caller} to ${to}` }
  const target: Walker = {
    read: FOCUS.read,
    write(found, walk, depth) {
      const place = keysSoFar(walk, depth)
      const conflict = (problem: string): never => fail('conflict', subject, place, problem)
      if (filled.has(place) || filled.hasBelow(place))
        conflict('another move writes here too. Give each move its own target.')
      const hasArrived = filled.hasAbove(place)
      if (!hasArrived && released.hasAbove(place))
        conflict('the target lies inside a value that is moving. Name it by a plain path.')
      if (found !== ABSENT && found !== undefined && (hasArrived || !released.has(place)))
        conflict(`the target holds ${showKind(found)}. Remove or move that as well.`)
      filled.add(place)
      return value
    },
  }
  return batch.write(data, to, target, FORCE)
}
