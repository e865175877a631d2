// A copy is shared and so costs nothing to make, but a few dozen that double the data would outgrow any reader.
import { type Container, fail, isPlainObject, MAX_DEPTH } from '../../../core/src/door.js'
import type { Keys } from './patching.js'

const MAX_VALUES = 1_000_000
const MAX_CHARACTERS = 100_000_000

/** What the `copy` operations of one JSON Patch may still add. */
export class CopyBudget {
  #values = MAX_VALUES
  #characters = MAX_CHARACTERS

  /** Throws `limit` if the operation at `index` cannot afford to copy `value` to `path`. */
  spend(value: unknown, index: number, path: Keys): void {
    if (this.#affords(value, path.length)) return
    const most =
      this.#values < 0
        ? `${MAX_VALUES} values`
        : this.#characters < 0
          ? `${MAX_CHARACTERS} characters of strings and keys`
          : `${MAX_DEPTH} levels deep`
    fail('limit', 'jsonPatch', path, `operations[${index}] copies too much: a patch copies at most ${most}.`)
  }

  /** Stops at the first value that is too much, so all the counting for a patch takes a million steps at most. */
  #affords(value: unknown, depth: number): boolean {
    if (--this.#values < 0) return false
    if (typeof value === 'string') return this.#affordsText(value)
    if (Array.isArray(value)) return depth < MAX_DEPTH && this.#affordsItems(value, depth + 1)
    return !isPlainObject(value) || (depth < MAX_DEPTH && this.#affordsKeys(value, depth + 1))
  }

  #affordsItems(items: readonly unknown[], depth: number): boolean {
    // Unlike `every`, this counts holes.
    for (const item of items) if (!this.#affords(item, depth)) return false
    return true
  }

  #affordsKeys(object: Container, depth: number): boolean {
    return Object.keys(object).every(key => this.#affordsText(key) && this.#affords(object[key], depth))
  }

  #affordsText(text: string): boolean {
    return (this.#characters -= text.length) >= 0
  }
}
