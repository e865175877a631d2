import benny from 'benny'
import { sink } from './timing.js'

const TURN = { delay: 0, minSamples: 3, minTime: 0.004, maxTime: 0.001 }

/** As `interleave`, with benny taking each turn. Gives each batch's nanoseconds, round by round. */
export async function bennyRounds(batches, rounds) {
  const times = Object.fromEntries(Object.keys(batches).map(name => [name, []]))
  const cases = Object.entries(batches).map(
    ([name, batch]) =>
      () =>
        benny.add(name, () => void (sink.value = batch()), TURN),
  )
  const { log } = console
  // benny has no way to turn its heading off.
  console.log = () => {}
  try {
    for (let round = 0; round < rounds; round++) {
      const { results } = await benny.suite('', ...(round % 2 ? cases.toReversed() : cases).map(add => add()))
      for (const { name, details } of results) times[name].push(details.median * 1e9)
    }
  } finally {
    console.log = log
  }
  return times
}
