// Timings on a shared machine swing twofold within seconds. So candidates take turns in short rounds,
// and are compared by the median of their per-round ratios.

/** Results are stored here, so that the engine cannot drop the work that made them. */
export const sink = { value: undefined }

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

function millisecondsFor(run, calls) {
  const start = performance.now()
  for (let i = 0; i < calls; i++) sink.value = run()
  return performance.now() - start
}

/** Warms `run` up, and finds how many calls fill one turn. */
function callsPerTurn(run, turnMs, warmMs) {
  let calls = 1
  for (let spent = 0; spent < warmMs;) {
    const elapsed = millisecondsFor(run, calls)
    spent += elapsed
    calls = Math.ceil(calls * Math.min(turnMs / Math.max(elapsed, 0.001), 4))
  }
  return calls
}

/**
 * Times `candidates`, an object of functions that each do one batch of the same work.
 * Gives each one's nanoseconds per call, round by round.
 */
export function interleave(candidates, { rounds = 21, turnMs = 8, warmMs = 100 } = {}) {
  const entries = Object.entries(candidates).map(([name, run]) => ({
    name,
    run,
    calls: callsPerTurn(run, turnMs, warmMs),
    times: [],
  }))
  for (let round = 0; round < rounds; round++) {
    // Changing the order keeps any one candidate from always paying for the same neighbour's garbage.
    for (const { run, calls, times } of round % 2 ? entries.toReversed() : entries) {
      times.push((millisecondsFor(run, calls) * 1e6) / calls)
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, times]))
}

/** As `interleave`, for candidates that give a promise and take long enough to be timed one call at a time. */
export async function interleaveAsync(candidates, { rounds }) {
  const times = Object.fromEntries(Object.keys(candidates).map(name => [name, []]))
  // The first two rounds warm up.
  for (let round = -2; round < rounds; round++) {
    for (const [name, run] of Object.entries(candidates)) {
      const start = performance.now()
      sink.value = await run()
      if (round >= 0) times[name].push((performance.now() - start) * 1e6)
    }
  }
  return times
}

/** How many times longer `times` took than `baseline`. */
export function ratio(times, baseline) {
  return median(times.map((time, round) => time / baseline[round]))
}
