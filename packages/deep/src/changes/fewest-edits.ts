// Myers's shortest edit script. Its cost grows with the square of the edits, so it works on a budget.

/** Positions in two sequences that hold the same item, rising in both. */
export type Match = readonly [inA: number, inB: number]

const STEPS_PER_ITEM = 8
const SPARE_STEPS = 20_000

/** A longest common subsequence, or `undefined` if finding it would take more than linear time. */
export function fewestEdits(a: Int32Array, b: Int32Array): Match[] | undefined {
  let budget = SPARE_STEPS + STEPS_PER_ITEM * (a.length + b.length)
  // rounds[edits][inserted] is the furthest position in `a` that so many edits and insertions reach.
  const rounds: Int32Array[] = []
  for (let edits = 0; budget > 0; edits++) {
    const reach = new Int32Array(edits + 1)
    for (let inserted = 0; inserted <= edits && budget > 0; inserted++) {
      const shift = 2 * inserted - edits
      const start = startOfRun(rounds[edits - 1], inserted)
      let i = start
      while (i < a.length && i + shift < b.length && a[i] === b[i + shift]) i++
      reach[inserted] = i
      budget -= 1 + i - start
      if (i >= a.length && i + shift >= b.length) return retrace([...rounds, reach], inserted)
    }
    rounds.push(reach)
  }
  return undefined
}

function endsInInsertion(previous: Int32Array, inserted: number): boolean {
  return inserted === previous.length || (inserted > 0 && previous[inserted - 1]! > previous[inserted]!)
}

/** Where in `a` the run of matches after the latest edit begins. */
function startOfRun(previous: Int32Array | undefined, inserted: number): number {
  if (!previous) return 0
  return endsInInsertion(previous, inserted) ? previous[inserted - 1]! : previous[inserted]! + 1
}

function retrace(rounds: readonly Int32Array[], inserted: number): Match[] {
  const matches: Match[] = []
  for (let edits = rounds.length - 1; edits >= 0; edits--) {
    const previous = rounds[edits - 1]
    const start = startOfRun(previous, inserted)
    for (let i = rounds[edits]![inserted]! - 1; i >= start; i--) matches.push([i, i + 2 * inserted - edits])
    if (previous && endsInInsertion(previous, inserted)) inserted--
  }
  return matches.reverse()
}
