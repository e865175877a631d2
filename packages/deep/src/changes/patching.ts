// What `patch` and `jsonPatch` share: the value under way, and finding a place in it.
import { fail, isPlainObject, showKind } from '../../../core/src/door.js'
import { ArrayDraft } from './array-draft.js'
import { Draft, finished } from './draft.js'
import { ObjectDraft } from './object-draft.js'

export type Keys = readonly PropertyKey[]

/** A slot of a draft. It may be empty. */
export interface Spot {
  readonly parent: Draft
  readonly slot: PropertyKey
}

/** The words of a conflict's message. */
export interface Wording {
  readonly caller: string
  /** The name of the argument that lists the edits. */
  readonly list: string
  readonly advice: string
}

const ROOT = 'root'

function draftOf(value: unknown): Draft | undefined {
  if (value instanceof Draft) return value
  if (Array.isArray(value)) return new ArrayDraft(value)
  return isPlainObject(value) ? new ObjectDraft(value) : undefined
}

export class Patching {
  /** The position of the current edit in its list. */
  index = 0
  readonly #wording: Wording
  /** Held under a key, the root is changed like any other value. */
  readonly #holder = new ObjectDraft({})

  constructor(data: unknown, wording: Wording) {
    this.#wording = wording
    this.#holder.add(ROOT, data)
  }

  misfit(at: Keys, problem: string): never {
    const { caller, list, advice } = this.#wording
    fail('conflict', caller, [...at], `${list}[${this.index}] does not fit: ${problem}. ${advice}`)
  }

  /** Drafts each container on the way. `end` is a last key that names the slot after an array's items. */
  spotAt(keys: Keys, end?: string): Spot {
    let parent: Draft = this.#holder
    let slot: PropertyKey = ROOT
    for (let depth = 0; depth < keys.length; depth++) {
      const found = parent.read(slot)
      if (found === undefined && !parent.holds(slot)) this.misfit(keys.slice(0, depth), 'nothing is here')
      const draft =
        draftOf(found) ?? this.misfit(keys.slice(0, depth + 1), `the parent is ${showKind(found)}`)
      if (draft !== found) parent.replace(slot, draft)
      parent = draft
      slot =
        keys[depth] === end && draft instanceof ArrayDraft
          ? draft.length
          : (draft.slotOf(keys[depth]!) ??
            this.misfit(keys.slice(0, depth + 1), 'an array has no such position'))
    }
    return { parent, slot }
  }

  /** As `spotAt`, for a slot that must hold something. */
  filledSpotAt(keys: Keys): Spot {
    const spot = this.spotAt(keys)
    return spot.parent.holds(spot.slot) ? spot : this.misfit(keys, 'nothing is here')
  }

  /** The finished value at `spot`, which `keys` lead to. Later edits do not reach into it: they draft it anew. */
  valueAt({ parent, slot }: Spot, keys: Keys): unknown {
    const found = parent.read(slot)
    if (!(found instanceof Draft)) return found
    const value = finished(found, { caller: this.#wording.caller, keys: [...keys] }, keys.length)
    parent.replace(slot, value)
    return value
  }

  result(): unknown {
    return this.valueAt(this.spotAt([]), [])
  }
}
