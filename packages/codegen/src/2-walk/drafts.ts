// Writing into the copies that earlier changes of an `update` have made. `1-verbs/draft-plan.ts` says where one may be.
//
// A draft is told by identity. Below a traversal there is one for each child, so those are noted in a table:
// `drafts[1][i]` is the copy of row `i`. A table that is out of date only costs a copy.
import type { Host } from '../4-source/host.js'
import type { Writer } from '../4-source/writer.js'

/** For one container on a change's way. Each string is a variable, or a table, that holds copies. */
export interface DraftPlan {
  /** Where earlier changes may have noted this container. */
  readonly candidates: readonly string[]
  /** Where to note its copy, if a later change will look. */
  readonly notebook: string | undefined
}

interface Loop {
  readonly position: string
  readonly length: string
}

/** How far a write has come along its plans. */
export class Drafts {
  readonly #plans: readonly DraftPlan[]
  readonly #distrust: string | undefined
  /** The traversals that are open. */
  readonly #loops: readonly Loop[]
  /** For each container above: the condition under which it is plain. */
  readonly #plainAbove: readonly (() => string)[]

  /** `distrust` is a condition under which no note counts. */
  constructor(
    plans: readonly DraftPlan[] = [],
    distrust?: string,
    loops: readonly Loop[] = [],
    plainAbove: readonly (() => string)[] = [],
  ) {
    this.#plans = plans
    this.#distrust = distrust
    this.#loops = loops
    this.#plainAbove = plainAbove
  }

  /** One level down: under a key, or with `loop` in a child of a traversal. */
  inside(isPlain: () => string, loop?: Loop): Drafts {
    if (this.#plans.length < 2) return NO_DRAFTS
    const loops = loop ? [...this.#loops, loop] : this.#loops
    return new Drafts(this.#plans.slice(1), this.#distrust, loops, [...this.#plainAbove, isPlain])
  }

  /** The condition under which the container here needs a copy; `undefined` if it always does. */
  needsCopy(container: string): string | undefined {
    const cell = this.#loops.map(({ position }) => `?.[${position}]`).join('')
    const isUnknown = this.#plans[0]?.candidates.map(table => `${container} !== ${table}${cell}`).join(' && ')
    if (!isUnknown) return undefined
    return this.#distrust ? `${this.#distrust} || (${isUnknown})` : isUnknown
  }

  /** Emits `copy` unless the container is a draft. */
  unlessDraft(out: Writer, container: string, copy: () => void): void {
    const condition = this.needsCopy(container)
    if (condition) out.block(`if (${condition})`, copy)
    else copy()
  }

  /**
   * Emits the note that `copy` is a draft. Nothing is noted inside an instance: its getters or its `[COPY]()` could
   * hand the copy to the user's code unnoticed.
   */
  note(out: Writer, host: Host, copy: string, isPlain?: () => string): void {
    const notebook = this.#plans[0]?.notebook
    if (!notebook) return
    const cell = this.#loops.reduce(
      (table, { position, length }) => `(${table} ??= ${host.global('Array')}(${length}))[${position}]`,
      notebook,
    )
    const conditions = [...this.#plainAbove, ...(isPlain ? [isPlain] : [])].map(condition => condition())
    out.line(`${conditions.length > 0 ? `if (${conditions.join(' && ')}) ` : ''}${cell} = ${copy}`)
  }
}

export const NO_DRAFTS: Drafts = new Drafts()
