import { type Equality, isObject } from '../../../core/src/door.js'

/** Numbers values from 0 up. Unlike fingerprints, two get the same number only if they are equal. */
export class Serials {
  readonly #equality: Equality
  readonly #serials = new Map<unknown, number>()
  /** By fingerprint, the first of each set of equal objects, which stands for them all. */
  readonly #firsts = new Map<number, object[]>()

  constructor(equality: Equality) {
    this.#equality = equality
  }

  of(value: unknown): number {
    const key = isObject(value) ? this.#firstLike(value) : value
    if (!this.#serials.has(key)) this.#serials.set(key, this.#serials.size)
    return this.#serials.get(key)!
  }

  #firstLike(value: object): object {
    const print = this.#equality.fingerprint(value)
    const firsts = this.#firsts.get(print) ?? []
    const first = firsts.find(other => this.#equality.holds(value, other, 0))
    if (!first) this.#firsts.set(print, [...firsts, value])
    return first ?? value
  }
}
