import { childValues } from './children.js'
import { lookup } from './keys.js'
import { isMap, isObject, isOrdinary, isSet } from './kinds.js'

/** One place in the data, on the way to at least one entry. */
interface Branch<Entry> {
  readonly value: unknown
  /** In a box, because it may be `undefined`. */
  entry?: [Entry]
  below?: Map<unknown, Branch<Entry>>
  /** A Set's members, which its positions stand for. */
  members?: readonly unknown[]
}

/** To an object, `0` and `'0'` are one key. To a Map they are two. */
function keyIn({ value }: Branch<unknown>, key: unknown): unknown {
  return typeof key === 'number' && isOrdinary(value) ? String(key) : key
}

function childOf(branch: Branch<unknown>, key: unknown): unknown {
  const { value } = branch
  if (isMap(value)) return value.get(key)
  if (isSet(value)) return (branch.members ??= childValues(value)!)[key as number]
  return isObject(value) && !isObject(key) ? lookup(value, key as PropertyKey) : undefined
}

/** Entries for places in some data that do not overlap. Each operation takes time in step with the keys. */
export class ByLocation<Entry> {
  readonly #root: Branch<Entry>

  constructor(data: unknown) {
    this.#root = { value: data }
  }

  /** Gives `false` if the place has an entry already, or lies inside or around one that has. */
  add(location: readonly unknown[], entry: Entry): boolean {
    let branch = this.#root
    for (const given of location) {
      if (branch.entry) return false
      const key = keyIn(branch, given)
      const below = (branch.below ??= new Map<unknown, Branch<Entry>>())
      if (!below.has(key)) below.set(key, { value: childOf(branch, key) })
      branch = below.get(key)!
    }
    if (branch.entry || branch.below) return false
    branch.entry = [entry]
    return true
  }

  get(location: readonly unknown[]): Entry | undefined {
    let branch: Branch<Entry> | undefined = this.#root
    for (const key of location) branch = branch?.below?.get(keyIn(branch, key))
    return branch?.entry?.[0]
  }
}
