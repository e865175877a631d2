// A working copy for the patches, so that a container is copied once however many changes fall in it.
import { checkDepth, type Trail } from '../walk/trail.js'

/** The children of a draft may be drafts themselves. */
export abstract class Draft<Slot extends PropertyKey = PropertyKey> {
  /** The key as the container knows it, or `undefined` if it can have no such key. */
  abstract slotOf(key: PropertyKey): Slot | undefined
  abstract holds(slot: Slot): boolean
  abstract hasRoom(slot: Slot): boolean
  /** `undefined` for a slot that holds nothing. */
  abstract read(slot: Slot): unknown
  abstract add(slot: Slot, value: unknown): void
  abstract replace(slot: Slot, value: unknown): void
  abstract remove(slot: Slot): void
  /** The source itself, if the changes came to nothing. The draft is spent afterwards. */
  abstract finish(trail: Trail, depth: number): object
}

/** Moves can nest drafts deeper than any one path reaches, so the depth is checked here too. */
export function finished(draft: Draft, trail: Trail, depth: number): object {
  checkDepth(trail, depth)
  return draft.finish(trail, depth)
}
