import { copyWithItems, itemsOf, slotOf } from '../../../core/src/door.js'
import { Draft, finished } from './draft.js'

/** A gap buffer: insertions and removals cost the distance between them, where a splice costs the whole tail. */
export class ArrayDraft extends Draft<number> {
  readonly #source: unknown[]
  readonly #head: unknown[]
  /** The items after the gap, last first. */
  readonly #tail: unknown[] = []

  constructor(source: unknown[]) {
    super()
    this.#source = source
    this.#head = itemsOf(source)
  }

  get #length(): number {
    return this.#head.length + this.#tail.length
  }

  #moveGap(position: number): void {
    while (this.#head.length > position) this.#tail.push(this.#head.pop())
    while (this.#head.length < position) this.#head.push(this.#tail.pop())
  }

  slotOf(key: PropertyKey): number | undefined {
    const slot = typeof key === 'string' ? slotOf(this.#source, key) : key
    return typeof slot === 'number' && slot >= 0 ? slot : undefined
  }

  holds(position: number): boolean {
    return position < this.#length
  }

  hasRoom(position: number): boolean {
    return position <= this.#length
  }

  read(position: number): unknown {
    return position < this.#head.length ? this.#head[position] : this.#tail[this.#length - 1 - position]
  }

  add(position: number, value: unknown): void {
    this.#moveGap(position)
    this.#head.push(value)
  }

  replace(position: number, value: unknown): void {
    if (position < this.#head.length) this.#head[position] = value
    else this.#tail[this.#length - 1 - position] = value
  }

  remove(position: number): void {
    this.#moveGap(position + 1)
    this.#head.pop()
  }

  finish(): object {
    this.#moveGap(this.#length)
    const items = this.#head.map(finished)
    let changed = items.length !== this.#source.length
    for (let i = 0; !changed && i < items.length; i++) changed = !Object.is(items[i], this.#source[i])
    return changed ? copyWithItems(this.#source, items) : this.#source
  }
}
