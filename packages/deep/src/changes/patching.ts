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

function areSiblings(a: Keys, b: Keys): boolean {
  if (a.length !== b.length || a.length === 0) return false
  for (let i = a.length - 2; i >= 0; i--) if (a[i] !== b[i]) return false
  return true
}

export class Patching {
  /** The position of the current edit in its list. */
  index = 0
  readonly #wording: Wording
  /** Held under a key, the root is changed like any other value. */
  readonly #holder = new ObjectDraft({})
  /** Edits come in runs of siblings. Only the latest spot is ever edited, so its parent is still in its place. */
  #lastKeys: Keys = []
  #lastParent: Draft = this.#holder

  constructor(data: unknown, wording: Wording) {
    this.#wording = wording
    this.#holder.add(ROOT, data)
  }

  misfit(at: Keys, problem: string): never {
    const { caller, list, advice } = this.#wording
    fail('conflict', caller, [...at], `${list}[${this.index}] does not fit: ${problem}. ${advice}`)
  }

  /** Drafts each container on the way. `end` is a key that names the slot after an array's items. */
  spotAt(keys: Keys, end?: string): Spot {
    const resumes = areSiblings(keys, this.#lastKeys)
    let parent = resumes ? this.#lastParent : this.#holder
    let slot: PropertyKey = ROOT
    for (let depth = resumes ? keys.length - 1 : 0; depth < keys.length; depth++) {
      if (!resumes) parent = this.#enter(parent, slot, keys, depth)
      slot =
        keys[depth] === end && parent instanceof ArrayDraft
          ? parent.length
          : (parent.slotOf(keys[depth]!) ??
            this.misfit(keys.slice(0, depth + 1), 'an array has no such position'))
    }
    this.#lastKeys = keys
    this.#lastParent = parent
    return { parent, slot }
  }

  /** The draft of the container in `slot`, which the first `depth` keys lead to. */
  #enter(parent: Draft, slot: PropertyKey, keys: Keys, depth: number): Draft {
    const found = parent.read(slot)
    if (found === undefined && !parent.holds(slot)) this.misfit(keys.slice(0, depth), 'nothing is here')
    const draft = draftOf(found) ?? this.misfit(keys.slice(0, depth + 1), `the parent is ${showKind(found)}`)
    if (draft !== found) parent.replace(slot, draft)
    return draft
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
