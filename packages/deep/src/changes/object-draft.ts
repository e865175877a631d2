import { type Container, lookupOwn, put } from '../../../core/src/door.js'
import { copyPlain } from '../walk/plain.js'
import type { Trail } from '../walk/trail.js'
import { Draft, finished } from './draft.js'

export class ObjectDraft extends Draft {
  readonly #source: Container
  readonly #made: Container
  readonly #touched: PropertyKey[] = []
  /** The keys that have held a draft. */
  readonly #entered: PropertyKey[] = []

  constructor(source: Container) {
    super()
    this.#source = source
    this.#made = copyPlain(source)
  }

  slotOf(key: PropertyKey): PropertyKey {
    return key
  }

  holds(key: PropertyKey): boolean {
    return Object.prototype.hasOwnProperty.call(this.#made, key)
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
    this.#touched.push(key)
    if (value instanceof Draft) this.#entered.push(key)
    put(this.#made, key, value)
  }

  remove(key: PropertyKey): void {
    this.#touched.push(key)
    delete this.#made[key]
  }

  finish(trail: Trail, depth: number): object {
    for (const key of this.#entered) {
      const child = this.read(key)
      trail.keys[depth] = key
      if (child instanceof Draft) put(this.#made, key, finished(child, trail, depth + 1))
    }
    return this.#touched.some(key => this.#differsAt(key)) ? this.#made : this.#source
  }

  #differsAt(key: PropertyKey): boolean {
    const source = this.#source
    return (
      this.holds(key) !== Object.hasOwn(source, key) || !Object.is(this.read(key), lookupOwn(source, key))
    )
  }
}
