import { fail, MAX_DEPTH, tooDeep } from '../../../core/src/door.js'

/** Where one call of a helper has got to. The first `depth` of `keys` lead to the current value. */
export interface Trail {
  readonly caller: string
  readonly keys: unknown[]
}

export function startTrail(caller: string): Trail {
  return { caller, keys: [] }
}

/** A fresh array, which a callback or a result may keep. */
export function keysAt<Key = PropertyKey>(trail: Trail, depth: number): Key[] {
  return trail.keys.slice(0, depth) as Key[]
}

/** To be called before entering a container that lies `depth` keys down. */
export function checkDepth(trail: Trail, depth: number): void {
  if (depth >= MAX_DEPTH) tooDeep(trail.caller, keysAt(trail, depth + 1))
}

export function conflict(trail: Trail, depth: number, problem: string): never {
  fail('conflict', trail.caller, keysAt(trail, depth), problem)
}
