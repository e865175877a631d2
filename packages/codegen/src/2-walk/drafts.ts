// Writing into the copies that earlier changes of an `update` have made. `1-verbs/draft-plan.ts` says where one may be,
// and the code tells it by identity.
import type { Writer } from '../4-source/writer.js'

/** Gives the code for a variable, or a cell of a table, that may hold a draft. A table is declared on first use. */
export type Cell = () => string

/** For one container on a change's way. */
export interface DraftPlan {
  /** Where earlier changes may have noted this container. */
  readonly candidates: readonly Cell[]
  /** Where to note its copy, if a later change will look. */
  readonly note: Cell | undefined
  /**
   * For the objects of the innermost loop. Where the change before notes their list if all of them are drafts,
   * and where this one is to do the same.
   */
  readonly rows?: { readonly allBefore: Cell | undefined; readonly allAfter: Cell | undefined } | undefined
}

interface State {
  /** From the current container down. */
  readonly plans: readonly DraftPlan[]
  /** A condition under which no note counts. */
  readonly distrust?: string | undefined
  /** For each container above: the condition under which it is plain. */
  readonly plainAbove?: readonly (() => string)[]
  readonly isCertain?: boolean
  /** A variable that counts the notes for the current container. */
  readonly count?: string | undefined
}

/** How far a write has come along its plans. */
export class Drafts {
  readonly #state: State

  constructor(state: State) {
    this.#state = state
  }

  get plans(): readonly DraftPlan[] {
    return this.#state.plans
  }

  /** Whether the current value is known to be a draft, and so a plain object that can be assigned to. */
  get isCertain(): boolean {
    return this.#state.isCertain === true
  }

  with(changes: Partial<State>): Drafts {
    return new Drafts({ ...this.#state, ...changes })
  }

  /** One level down. */
  inside(isPlain: () => string): Drafts {
    const { plans, distrust, plainAbove = [], isCertain } = this.#state
    return new Drafts({
      plans: plans.slice(1),
      distrust,
      plainAbove: isCertain ? [] : [...plainAbove, isPlain],
    })
  }

  /** The condition under which the container here needs a copy; `undefined` if it always does. */
  needsCopy(container: string): string | undefined {
    const { plans, distrust } = this.#state
    const isUnknown = plans[0]?.candidates.map(cell => `${container} !== ${cell()}`).join(' && ')
    if (!isUnknown) return undefined
    return distrust ? `${distrust} || (${isUnknown})` : isUnknown
  }

  /** Emits `copy` unless the container is a draft. */
  unlessDraft(out: Writer, container: string, copy: () => void): void {
    if (this.isCertain) return
    const condition = this.needsCopy(container)
    if (condition) out.block(`if (${condition})`, copy)
    else copy()
  }

  /**
   * Emits the note that `copy` is a draft. Nothing is noted inside an instance: its getters or its `[COPY]()` could
   * hand the copy to the user's code unnoticed.
   */
  note(out: Writer, copy: string, isPlain?: () => string): void {
    const { plans, plainAbove = [], count } = this.#state
    const cell = plans[0]?.note
    if (!cell) return
    const conditions = [...plainAbove, ...(isPlain ? [isPlain] : [])].map(condition => condition())
    const statement = count ? `{ ${cell()} = ${copy}; ${count}++ }` : `${cell()} = ${copy}`
    out.line(`${conditions.length > 0 ? `if (${conditions.join(' && ')}) ` : ''}${statement}`)
  }
}

export const NO_DRAFTS: Drafts = new Drafts({ plans: [] })
