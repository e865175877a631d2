import type { Match } from './fewest-edits.js'

/**
 * A common subsequence in O(n log n), for sequences too different for `fewestEdits`. It pairs the nth occurrence
 * of an item with its nth in the other, so it is the longest one only where items are distinct.
 */
export function risingMatches(a: Int32Array, b: Int32Array): Match[] {
  const partners = partnersIn(b, a)
  // ends[n] is the position in `a` that ends a chain of n + 1 matches as early in `b` as possible.
  const ends: number[] = []
  const earlier = new Int32Array(a.length)
  partners.forEach((partner, i) => {
    if (partner < 0) return
    let low = 0
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1
      if (partners[ends[middle]!]! < partner) low = middle + 1
      else high = middle
    }
    earlier[i] = low > 0 ? ends[low - 1]! : -1
    ends[low] = i
  })
  const matches: Match[] = []
  for (let i = ends.at(-1) ?? -1; i >= 0; i = earlier[i]!) matches.push([i, partners[i]!])
  return matches.reverse()
}

/** For each of `items`, the position of its partner in `others`, or -1. */
function partnersIn(others: Int32Array, items: Int32Array): Int32Array {
  const firstFree = new Map<number, number>()
  const nextSame = new Int32Array(others.length)
  for (let i = others.length - 1; i >= 0; i--) {
    nextSame[i] = firstFree.get(others[i]!) ?? -1
    firstFree.set(others[i]!, i)
  }
  return items.map(item => {
    const partner = firstFree.get(item) ?? -1
    if (partner >= 0) firstFree.set(item, nextSame[partner]!)
    return partner
  })
}
