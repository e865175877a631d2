// Deciding which items of two arrays correspond.
import { type Equality, isObject } from '../../../core/src/door.js'
import { fewestEdits, type Match } from './fewest-edits.js'
import { risingMatches } from './rising-matches.js'

/** The items before `start`, and those from `endA` and `endB` on, are alike. */
export interface Lineup {
  readonly start: number
  readonly endA: number
  readonly endB: number
  /** Counted from `start`. Between matches, items correspond by position. */
  readonly matches: readonly Match[]
}

export function lineUp(a: unknown[], b: unknown[], equality: Equality, depth: number): Lineup {
  // A pair too deep to tell counts as unlike. Comparing it then throws, with the keys that lead there.
  const alikeAt = (i: number, j: number): boolean => equality.holds(a[i], b[j], depth + 1) === true
  let start = 0
  let endA = a.length
  let endB = b.length
  while (start < endA && start < endB && alikeAt(start, start)) start++
  while (start < endA && start < endB && alikeAt(endA - 1, endB - 1)) [endA, endB] = [endA - 1, endB - 1]
  if ((endA - start) * (endB - start) <= 1) return { start, endA, endB, matches: [] }

  const printsOf = (items: unknown[], end: number): Int32Array =>
    new Int32Array(end - start).map((_zero, i) => equality.fingerprint(items[start + i]))
  const [left, right] = [printsOf(a, endA), printsOf(b, endB)]
  const matches = fewestEdits(left, right) ?? risingMatches(left, right)
  // Turning one object into an unrelated one takes at least as many changes as removing it and adding the other.
  const weigh = (i: number): number => (isObject(a[start + i]) ? 2 : 1)
  const pays = cost(left, right, matches, weigh) < cost(left, right, [], weigh)
  return { start, endA, endB, matches: pays ? matches : [] }
}

/** Roughly how many changes a lineup leads to. */
function cost(a: Int32Array, b: Int32Array, matches: readonly Match[], weigh: (i: number) => number): number {
  let [total, i, j] = [0, 0, 0]
  for (const [nextA, nextB] of [...matches, [a.length, b.length] as const]) {
    for (; i < nextA && j < nextB; i++, j++) if (a[i] !== b[j]) total += weigh(i)
    total += nextA - i + (nextB - j)
    i = nextA + 1
    j = nextB + 1
  }
  return total
}
