import { type Container, enumerableKeys, isObject } from '../../core/src/door.js'
import { alikeLeaves, areArrays, areRecords, type Comparison } from './changes/alike.js'
import type { Change } from './changes/change.js'
import type { Fingerprinting } from './changes/fingerprint.js'
import { lineUp } from './changes/line-up.js'
import { showsKey } from './walk/plain.js'
import { checkDepth, keysAt } from './walk/trail.js'

interface Diffing extends Comparison, Fingerprinting {
  readonly changes: Change[]
}

/**
 * The changes that turn `a` into `b`, for `patch`. One insertion or removal in an array is one change.
 *
 * @example
 * diff({ tags: ['a', 'b'] }, { tags: ['b'] }) // [{ op: 'remove', path: ['tags', 0], before: 'a' }]
 */
export function diff(a: unknown, b: unknown): Change[] {
  const state: Diffing = { caller: 'diff', keys: [], changes: [], unlike: undefined, prints: undefined }
  compare(a, b, state, 0)
  return state.changes
}

function compare(before: unknown, after: unknown, state: Diffing, depth: number): void {
  if (Object.is(before, after)) return
  if (isObject(before) && isObject(after)) {
    if (areRecords(before, after)) return compareKeys(before, after, state, depth)
    if (areArrays(before, after)) return compareItems(before as never, after as never, state, depth)
    if (alikeLeaves(before, after, state, depth)) return
  }
  state.changes.push({ op: 'replace', path: keysAt(state, depth), before, after })
}

function compareKeys(a: Container, b: Container, state: Diffing, depth: number): void {
  checkDepth(state, depth)
  const keysOfB = enumerableKeys(b)
  let shared = 0
  for (const key of enumerableKeys(a)) {
    state.keys[depth] = key
    if (key === keysOfB[shared] || showsKey(b, key)) {
      shared++
      compare(a[key], b[key], state, depth + 1)
    } else state.changes.push({ op: 'remove', path: keysAt(state, depth + 1), before: a[key] })
  }
  if (shared === keysOfB.length) return
  for (const key of keysOfB) {
    state.keys[depth] = key
    if (!showsKey(a, key)) state.changes.push({ op: 'add', path: keysAt(state, depth + 1), after: b[key] })
  }
}

function compareItems(a: unknown[], b: unknown[], state: Diffing, depth: number): void {
  checkDepth(state, depth)
  const { start, endA, endB, matches } = lineUp(a, b, state, depth)
  let i = start
  // All before `j` has been patched by the time a change applies, so `j` is the position in every path.
  let j = start
  const pathHere = (): PropertyKey[] => [...keysAt(state, depth), j]
  const advanceTo = (nextA: number, nextB: number): void => {
    for (; i < nextA && j < nextB; i++, j++) {
      state.keys[depth] = j
      compare(a[i], b[j], state, depth + 1)
    }
    for (; i < nextA; i++) state.changes.push({ op: 'remove', path: pathHere(), before: a[i] })
    for (; j < nextB; j++) state.changes.push({ op: 'add', path: pathHere(), after: b[j] })
  }
  // Each match is the first pair of the stretch that follows it.
  for (const [inA, inB] of matches) advanceTo(start + inA, start + inB)
  advanceTo(endA, endB)
}
