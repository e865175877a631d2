import { copyWithItems, itemsOf, slotOf } from '../../../core/src/door.js'
import type { Trail } from '../walk/trail.js'
import { Draft, finished } from './draft.js'
import { Sequence } from './sequence.js'

export class ArrayDraft extends Draft<number> {
  readonly #source: unknown[]
  readonly #items: Sequence

  constructor(source: unknown[]) {
    super()
    this.#source = source
    this.#items = new Sequence(itemsOf(source))
  }

  get length(): number {
    return this.#items.length
  }

  slotOf(key: PropertyKey): number | undefined {
    const slot = typeof key === 'string' ? slotOf(this.#source, key) : key
    return typeof slot === 'number' && slot >= 0 ? slot : undefined
  }

  holds(position: number): boolean {
    return position < this.length
  }

  hasRoom(position: number): boolean {
    return position <= this.length
  }

  read(position: number): unknown {
    return this.#items.at(position)
  }

  add(position: number, value: unknown): void {
    this.#items.insert(position, value)
  }

  replace(position: number, value: unknown): void {
    this.#items.set(position, value)
  }

  remove(position: number): void {
    this.#items.remove(position)
  }

  finish(trail: Trail, depth: number): object {
    const items = this.#items.toArray()
    let changed = items.length !== this.#source.length
    for (let i = 0; i < items.length; i++) {
      const item = items[i]
      if (item instanceof Draft) {
        trail.keys[depth] = i
        items[i] = finished(item, trail, depth + 1)
      }
      changed ||= !Object.is(items[i], this.#source[i])
    }
    return changed ? copyWithItems(this.#source, items) : this.#source
  }
}
