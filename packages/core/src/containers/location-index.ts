import { childValues } from './children.js'
import { lookup } from './keys.js'
import { isMap, isObject, isOrdinary, isSet } from './kinds.js'
import type { Location } from './locations.js'

/** A place in the data on the way to several locations. Under a key that leads to only one stands its number. */
interface Fork {
  readonly value: unknown
  readonly below: Map<unknown, Fork | number>
  /** A Set's members, which its positions stand for. */
  members?: readonly unknown[]
}

/** To an object, `0` and `'0'` are one key. To a Map they are two. */
function keyIn({ value }: Fork, key: unknown): unknown {
  return typeof key === 'number' && isOrdinary(value) ? String(key) : key
}

function childOf(fork: Fork, key: unknown): unknown {
  const { value } = fork
  if (isMap(value)) return value.get(key)
  if (isSet(value)) return (fork.members ??= childValues(value)!)[key as number]
  return isObject(value) && !isObject(key) ? lookup(value, key as PropertyKey) : undefined
}

/** Numbers places in some data that do not overlap, from 0. Each operation takes time in step with the keys. */
export class LocationIndex {
  readonly #locations: Location[] = []
  /** Above the data, so that the data itself can be a location. */
  readonly #top: Fork

  constructor(data: unknown) {
    this.#top = { value: [data], below: new Map() }
  }

  /** Gives `false` if the place is there already, or lies inside or around one that is. */
  add(location: Location): boolean {
    let [fork, key]: [Fork, unknown] = [this.#top, 0]
    for (let depth = 0; fork.below.has(key); depth++) {
      let next = fork.below.get(key)!
      if (depth === location.length) return false
      if (typeof next === 'number') {
        const [number, other] = [next, this.#locations[next]!]
        if (depth === other.length) return false
        fork.below.set(key, (next = { value: childOf(fork, key), below: new Map() }))
        next.below.set(keyIn(next, other[depth]), number)
      }
      fork = next
      key = keyIn(fork, location[depth])
    }
    fork.below.set(key, this.#locations.push(location) - 1)
    return true
  }

  numberOf(location: Location): number | undefined {
    let found = this.#top.below.get(0)
    for (let depth = 0; typeof found === 'object'; depth++)
      found = depth < location.length ? found.below.get(keyIn(found, location[depth])) : undefined
    const known = found === undefined ? undefined : this.#locations[found]!
    return known?.length === location.length && known.every((key, i) => Object.is(key, location[i]))
      ? found
      : undefined
  }
}
