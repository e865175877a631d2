import { type Container, lookupOwn, put } from '../../../core/src/door.js'
import { copyPlain } from '../walk/plain.js'
import { Draft, finished } from './draft.js'

export class ObjectDraft extends Draft {
  readonly #source: Container
  readonly #made: Container
  readonly #touched = new Set<PropertyKey>()

  constructor(source: Container) {
    super()
    this.#source = source
    this.#made = copyPlain(source)
  }

  slotOf(key: PropertyKey): PropertyKey {
    return key
  }

  holds(key: PropertyKey): boolean {
    return Object.hasOwn(this.#made, key)
  }

  hasRoom(key: PropertyKey): boolean {
    return this.read(key) === undefined
  }

  read(key: PropertyKey): unknown {
    return lookupOwn(this.#made, key)
  }

  add(key: PropertyKey, value: unknown): void {
    this.replace(key, value)
  }

  replace(key: PropertyKey, value: unknown): void {
    this.#touched.add(key)
    put(this.#made, key, value)
  }

  remove(key: PropertyKey): void {
    this.#touched.add(key)
    delete this.#made[key]
  }

  finish(): object {
    let changed = false
    for (const key of this.#touched) {
      const value = finished(this.read(key))
      if (this.holds(key)) put(this.#made, key, value)
      changed ||=
        this.holds(key) !== Object.hasOwn(this.#source, key) ||
        !Object.is(value, lookupOwn(this.#source, key))
    }
    return changed ? this.#made : this.#source
  }
}
