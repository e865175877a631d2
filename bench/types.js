// What lenses cost the type checker, on distinct lenses over GitHub's webhook payload types.
// `--counts` prints only the instantiations that the guard holds, and times nothing.
import { parseArgs } from 'node:util'
import { table, times } from './lib/table.js'
import { check } from './types/checker.js'
import { countInstantiations } from './types/counts.js'
import {
  byHand,
  constant,
  dataFirst,
  dataLast,
  eachInTurn,
  inPlace,
  withEffect,
  withLensmith,
  withPipes,
  writeInUpdate,
} from './types/programs.js'
import { mixedSites, pipeSites, plainSites } from './types/sites.js'

const { values } = parseArgs({
  options: {
    counts: { type: 'boolean' },
    rounds: { type: 'string', default: '5' },
    typescript: { type: 'string', default: '5.4' },
  },
})

const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** What `source` adds to reading the same keys by hand. */
function measure(sites, source) {
  const rounds = Array.from({ length: Number(values.rounds) }, () =>
    [byHand(sites), source].map(program => check(values.typescript, program)),
  )
  return {
    baseline: median(rounds.map(([hand]) => hand.seconds)),
    added: median(rounds.map(([hand, lens]) => lens.seconds - hand.seconds)),
    instantiations: rounds[0][1].instantiations - rounds[0][0].instantiations,
  }
}

/** Each case is a name, its sites and its program. The last column compares instantiations with the first case's. */
function report(title, cases) {
  const results = cases.map(([, sites, source]) => measure(sites, source))
  const rows = results.map(({ baseline, added, instantiations }, i) => [
    cases[i][0],
    `${baseline.toFixed(2)} s`,
    `${added.toFixed(2)} s`,
    instantiations,
    times(instantiations / results[0].instantiations),
  ])
  console.log(`\n${table([title, 'Baseline', 'Added', 'Added instantiations', 'Ratio'], rows)}`)
}

function reportAll() {
  console.log(
    `TypeScript ${values.typescript}, median of ${values.rounds} rounds. The baseline reads the same keys by hand.`,
  )

  const plain = plainSites(500)
  report('500 plain paths', [
    ["Effect's Optic", plain, withEffect(plain)],
    ['constants, data first', plain, withLensmith(plain, constant, dataFirst)],
    ['in place, data first', plain, withLensmith(plain, inPlace, dataFirst)],
    ['in place, the write in `update`', plain, withLensmith(plain, inPlace, writeInUpdate)],
  ])

  const mixed = [200, 2000].map(count => mixedSites(count))
  for (const [form, calls] of Object.entries({ 'data first': dataFirst, 'data last': dataLast })) {
    report(
      `Mixed lenses, ${form}`,
      mixed.map(sites => [sites.length, sites, withLensmith(sites, eachInTurn, calls)]),
    )
  }

  const piped = pipeSites(20, 16)
  const firstRoutes = piped.map(({ event, routes }) => ({ event, keys: routes[0] }))
  report(
    'Changes in each of 20 pipes',
    [4, 8, 16].map(length => [length, firstRoutes, withPipes(piped, length)]),
  )
}

if (values.counts)
  console.log(table(['Check', 'Instantiations', 'Limit'], countInstantiations(values.typescript)))
else reportAll()
