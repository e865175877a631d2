// Deciding which items of two arrays correspond.
import { type Equality, isObject } from '../../../core/src/door.js'
import { fewestEdits, type Match } from './fewest-edits.js'
import { risingMatches } from './rising-matches.js'
import { Serials } from './serials.js'

/** Gives what tells an item from the others, or `undefined`. */
export type Identify = (item: unknown) => unknown

const SIGN_BIT = 1 << 31

/** The items before `start`, and those from `endA` and `endB` on, are alike. */
export interface Lineup {
  readonly start: number
  readonly endA: number
  readonly endB: number
  /** Counted from `start`. An item in no pair was removed or added. */
  readonly pairs: readonly Match[]
}

export function lineUp(
  a: unknown[],
  b: unknown[],
  equality: Equality,
  identify: Identify | undefined,
  depth: number,
): Lineup {
  // A pair too deep to tell counts as unlike. Comparing it then throws, with the keys that lead there.
  const alikeAt = (i: number, j: number): boolean => equality.holds(a[i], b[j], depth + 1) === true
  let start = 0
  let endA = a.length
  let endB = b.length
  while (start < endA && start < endB && alikeAt(start, start)) start++
  while (start < endA && start < endB && alikeAt(endA - 1, endB - 1)) [endA, endB] = [endA - 1, endB - 1]
  if (start === endA || start === endB) return { start, endA, endB, pairs: [] }

  const [left, right] = [middleOf(a, start, endA), middleOf(b, start, endB)]
  const pairs =
    (identify && pairByIdentity(left, right, equality, identify)) ?? pairByContent(left, right, equality)
  return { start, endA, endB, pairs }
}

/** Unlike `slice`, this calls nothing that a subclass defines. */
function middleOf(items: unknown[], start: number, end: number): unknown[] {
  const middle: unknown[] = []
  for (let i = start; i < end; i++) middle.push(items[i])
  return middle
}

function pairByContent(a: unknown[], b: unknown[], equality: Equality): Match[] {
  if (a.length === 1 && b.length === 1) return [[0, 0]]
  const printsOf = (items: unknown[]): Int32Array =>
    new Int32Array(items.length).map((_zero, i) => equality.fingerprint(items[i]))
  const [left, right] = [printsOf(a), printsOf(b)]
  const matches = matchesOf(left, right)
  // Turning one object into an unrelated one takes at least as many changes as removing it and adding the other.
  const weigh = (i: number): number => (isObject(a[i]) ? 2 : 1)
  const pays = cost(left, right, matches, weigh) < cost(left, right, [], weigh)
  return pairBetween(pays ? matches : [], left, right, () => true)
}

/** `undefined` if no item has an identity. */
function pairByIdentity(
  a: unknown[],
  b: unknown[],
  equality: Equality,
  identify: Identify,
): Match[] | undefined {
  const identitiesOf = (items: unknown[]): unknown[] =>
    items.map(item => (item === undefined || item === null ? undefined : identify(item)))
  const [ofA, ofB] = [identitiesOf(a), identitiesOf(b)]
  if (ofA.concat(ofB).every(identity => identity === undefined)) return undefined
  const serials = new Serials(equality)
  // An item without an identity goes by its content, under a negative number, which is no serial.
  const labelsOf = (items: unknown[], identities: unknown[]): Int32Array =>
    Int32Array.from(identities, (identity, i) =>
      identity === undefined ? equality.fingerprint(items[i]) | SIGN_BIT : serials.of(identity),
    )
  const [left, right] = [labelsOf(a, ofA), labelsOf(b, ofB)]
  return pairBetween(matchesOf(left, right), left, right, label => label < 0)
}

function matchesOf(a: Int32Array, b: Int32Array): Match[] {
  return fewestEdits(a, b) ?? risingMatches(a, b)
}

/** The matches, and between them, in order, pairs of the items that are free to take any partner. */
function pairBetween(
  matches: readonly Match[],
  a: Int32Array,
  b: Int32Array,
  isFree: (label: number) => boolean,
): Match[] {
  const pairs: Match[] = []
  let [i, j] = [0, 0]
  const pairUpTo = (endA: number, endB: number): void => {
    while (i < endA && j < endB) {
      if (!isFree(a[i]!)) i++
      else if (!isFree(b[j]!)) j++
      else pairs.push([i++, j++])
    }
  }
  for (const match of matches) {
    pairUpTo(match[0], match[1])
    pairs.push(match)
    i = match[0] + 1
    j = match[1] + 1
  }
  pairUpTo(a.length, b.length)
  return pairs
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
