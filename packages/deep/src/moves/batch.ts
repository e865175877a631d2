// Many writes in a row, which copy each container once.
import {
  type Access,
  type Chain,
  type Container,
  define,
  FORCING,
  type Forcing,
  isOrdinary,
  type Key,
  type KeyStep,
  link,
  type Mode,
  startWalk,
  type Step,
  type Update,
  type Walker,
} from '../../../core/src/door.js'

type Store = Forcing['storePadded']

const isKeyStep = (step: Step): step is KeyStep => 'access' in step

export class Batch {
  /** The copies that this batch has made, and that no callback has seen. Only they are changed in place. */
  readonly #owned = new Set<unknown>()
  readonly #accesses = new Map<Access, Access>()
  readonly #forcing: Forcing = { ...FORCING, storePadded: this.#owning(FORCING.storePadded, assignKey) }

  /** The new data or `MISS`, with `end` in the place of the focus. */
  write(data: unknown, lens: Chain, end: Walker, mode: Mode, update?: Update): unknown {
    const { steps } = lens
    if (!steps.every(isKeyStep)) {
      this.#owned.clear()
      return link(steps, end).write(data, startWalk(lens, update, { forcing: FORCING }), 0, mode)
    }
    const showing: Update | undefined =
      update &&
      (focus => {
        if (this.#owned.has(focus)) this.#owned.clear()
        return update(focus)
      })
    const inPlace = steps.map(step => this.#inPlace(step))
    return link(inPlace, end).write(data, startWalk(lens, showing, { forcing: this.#forcing }), 0, mode)
  }

  /** The same step, storing through this batch. */
  #inPlace(step: KeyStep): KeyStep {
    const { kind, access } = step
    if (!this.#accesses.has(access)) {
      const store = this.#owning(access.storage.store, kind === 'entry' ? assignEntry : assignKey)
      this.#accesses.set(access, { ...access, storage: { ...access.storage, store } })
    }
    return Object.assign(Object.create(Object.getPrototypeOf(step)), step, {
      access: this.#accesses.get(access),
    })
  }

  #owning(store: Store, assign: typeof assignKey): Store {
    return (container, slot, value) => {
      if (this.#owned.has(container) && assign(container, slot, value)) return container
      const made = store(container, slot, value)
      if (made) this.#owned.add(made)
      return made
    }
  }
}

/** Stores in place, if that needs none of the rules for odd keys and subclasses. */
function assignKey(container: Container, slot: Key, value: unknown): boolean {
  if (Array.isArray(container)) {
    if (typeof slot !== 'number' || slot < 0) return false
    while (container.length < slot) container.push(undefined)
    container[slot] = value
  } else if (isOrdinary(container)) {
    if (slot in container && !Object.hasOwn(container, slot)) return false
    define(container, slot, value)
  } else return false
  return true
}

function assignEntry(map: object, key: unknown, value: unknown): boolean {
  if (Object.getPrototypeOf(map) !== Map.prototype) return false
  Map.prototype.set.call(map, key, value)
  return true
}
