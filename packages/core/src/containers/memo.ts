/** Less work than this is cheaper to repeat than to note down. */
const WORTH_KEEPING = 256

/**
 * The outcomes of a walk for objects, or pairs, that it may meet again. Only costly ones are kept, so a tree pays
 * next to nothing, and data that shares its parts takes time by its size in memory and not by its number of paths.
 */
export class Memo<Outcome> {
  /** The work so far. The walk adds one for each child that it visits. */
  steps = 0
  #outcomes: Map<object, Map<unknown, Outcome>> | undefined

  recall(value: object, partner?: unknown): Outcome | undefined {
    return this.#outcomes?.get(value)?.get(partner)
  }

  /** `since` is what `steps` was when the walk entered `value`. */
  keep(outcome: Outcome, since: number, value: object, partner?: unknown): void {
    if (this.steps - since < WORTH_KEEPING) return
    this.#outcomes ??= new Map()
    this.#outcomes.set(
      value,
      (this.#outcomes.get(value) ?? new Map<unknown, Outcome>()).set(partner, outcome),
    )
  }
}
