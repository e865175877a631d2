import type { Location } from '../../../core/src/door.js'

/** A lens may name an object's key `'1'` as the number. */
const nameOf = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key)

/** Places in the data, kept as a tree so that each question costs only the length of its place. */
export class PlaceSet {
  #isMember = false
  #below: Map<unknown, PlaceSet> | undefined

  constructor(places: readonly Location[] = []) {
    for (const place of places) this.add(place)
  }

  add(place: Location, depth = 0): void {
    if (depth === place.length) {
      this.#isMember = true
      return
    }
    const name = nameOf(place[depth])
    const child = (this.#below ??= new Map()).get(name) ?? new PlaceSet()
    this.#below.set(name, child)
    child.add(place, depth + 1)
  }

  has(place: Location): boolean {
    const found = this.#at(place)
    return found !== undefined && found.#isMember
  }

  /** Whether a member lies inside `place`. */
  hasBelow(place: Location): boolean {
    const found = this.#at(place)
    return found !== undefined && found.#below !== undefined
  }

  /** Whether `place` lies inside a member. */
  hasAbove(place: Location, depth = 0): boolean {
    if (depth === place.length) return false
    return this.#isMember || (this.#below?.get(nameOf(place[depth]))?.hasAbove(place, depth + 1) ?? false)
  }

  #at(place: Location): PlaceSet | undefined {
    return place.reduce<PlaceSet | undefined>((set, key) => set && set.#below?.get(nameOf(key)), this)
  }
}
