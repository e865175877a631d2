// What remains of a lens, as a linked list. Equal lists are one object, so functions can be reused by identity.
import type { Step } from '../../../core/src/door.js'

/** The parts that `descendants` is emitted in. They are never linked or printed. */
export type SearchPart = { readonly kind: 'visit' | 'branch' | 'members'; readonly branches?: undefined }

export type Part = Step | SearchPart

export type Rest =
  | { readonly kind: 'step'; readonly step: Part; readonly next: Rest }
  /** Emitted once, as a function, and called wherever it is reached. */
  | { readonly kind: 'shared'; readonly body: Rest }
  | { readonly kind: 'focus' }
  /** Known only at run time: what follows a `self` that is not the last step of its body. */
  | { readonly kind: 'dynamic' }

export const FOCUS: Rest = { kind: 'focus' }
export const DYNAMIC: Rest = { kind: 'dynamic' }

export function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key)!
}

export class Rests {
  readonly #before = new Map<Rest, Map<Part, Rest>>()
  readonly #shared = new Map<Rest, Rest>()

  chain(steps: readonly Part[], rest: Rest): Rest {
    return steps.reduceRight((next: Rest, step) => {
      const before = remember(this.#before, next, () => new Map<Part, Rest>())
      return remember(before, step, (): Rest => ({ kind: 'step', step, next }))
    }, rest)
  }

  /** For a rest that several branches lead to. Copying it into each would make the output exponential. */
  share(rest: Rest): Rest {
    return rest.kind === 'step'
      ? remember(this.#shared, rest, (): Rest => ({ kind: 'shared', body: rest }))
      : rest
  }

  /** A branch that is emitted more than once. It is shared if it has branches itself, or they would multiply. */
  branch(steps: readonly Step[], rest: Rest): Rest {
    const chained = this.chain(steps, rest)
    return steps.some(step => step.branches && step.kind !== 'self') ? this.share(chained) : chained
  }
}
