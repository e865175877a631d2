// The type instantiations that lenses may cost. Unlike times, the counts are the same on every run and machine.
import { check } from './checker.js'
import {
  dataFirst,
  dataLast,
  eachInTurn,
  inPlace,
  withEffect,
  withLensmith,
  withPipes,
  writeInUpdate,
} from './programs.js'
import { mixedSites, pipeSites, plainSites } from './sites.js'

/** What 200 mixed lenses cost in release 0.2, which had no fast path. */
const WITHOUT_FAST_PATH = {
  5.4: { dataFirst: 344_144, dataLast: 507_064 },
  newest: { dataFirst: 336_824, dataLast: 350_815 },
}

/** Rows of `[name, count, limit]`, for `'5.4'` or `'newest'`. The newest takes a few seconds. */
export function countInstantiations(version = 'newest') {
  const count = source => check(version, source).instantiations
  const [plain, mixed, piped] = [plainSites(500), mixedSites(200), pipeSites(20, 16)]
  const effect = count(withEffect(plain))
  const released = WITHOUT_FAST_PATH[version]
  const eight = count(withPipes(piped, 8))
  return [
    ['types, plain paths', count(withLensmith(plain, inPlace, dataFirst)), 3 * effect],
    ['types, plain paths in update', count(withLensmith(plain, inPlace, writeInUpdate)), 5 * effect],
    [
      'types, mixed, data first',
      count(withLensmith(mixed, eachInTurn, dataFirst)),
      Math.floor(0.6 * released.dataFirst),
    ],
    [
      'types, mixed, data last',
      count(withLensmith(mixed, eachInTurn, dataLast)),
      Math.floor(0.6 * released.dataLast),
    ],
    ['types, pipes of sixteen', count(withPipes(piped, 16)), 2 * eight],
  ]
}
