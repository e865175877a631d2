// Thousands of branches that each copy one wide container would take quadratic time. So their key steps write in
// place to the copies that earlier branches made, for as long as no other step has seen those.
import { put } from '../containers/copy.js'
import { type Container, isClassless, isOrdinary } from '../containers/kinds.js'
import type { Key } from '../errors/arguments.js'
import type { Walk, Walker } from '../walk/walk.js'
import { type Access, KeyStep } from './key-step.js'

/** With no more branches than this, setting up costs more than the copies. */
export const FEW_BRANCHES = 32

/** Gives whether it could. */
function storeInPlace(step: KeyStep, draft: Container, slot: Key, value: unknown): boolean {
  if (step.kind === 'entry') return !!Map.prototype.set.call(draft, slot, value)
  const isPlain = Array.isArray(draft)
    ? typeof slot === 'number'
    : isClassless(draft) || (isOrdinary(draft) && Object.getOwnPropertyDescriptor(draft, slot)?.writable)
  return !!isPlain && !!put(draft, slot, value)
}

function withDrafts(walker: Walker, drafts: Set<unknown>): Walker {
  const [step, rest] = walker.keyStep ?? []
  if (!step || step.fallback) {
    return {
      read: walker.read,
      write(value, walk, depth, mode) {
        if (drafts.has(value)) drafts.clear()
        return walker.write(value, walk, depth, mode)
      },
    }
  }
  const { storage } = step.access
  const store: Access['storage']['store'] = (container, slot, value) => {
    if (drafts.has(container) && storeInPlace(step, container, slot, value)) return container
    const made = storage.store(container, slot, value)
    drafts.add(made)
    return made
  }
  const access = { ...step.access, storage: { ...storage, store } }
  return new KeyStep(step.kind, access as never, step.keys).link(withDrafts(rest!, drafts))
}

/** The branches and the walk for one write. */
export function drafting(branches: readonly Walker[], walk: Walk): [Walker[], Walk] {
  const drafts = new Set<unknown>()
  const { means } = walk
  const { forcing } = means
  // A padded array is no draft, so the drafts inside it could be seen unnoticed.
  const storePadded = (container: Container, slot: Key, value: unknown): object | undefined => {
    drafts.clear()
    return forcing!.storePadded(container, slot, value)
  }
  return [
    branches.map(branch => withDrafts(branch, drafts)),
    forcing ? { ...walk, means: { ...means, forcing: { ...forcing, storePadded } } } : walk,
  ]
}
