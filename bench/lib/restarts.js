// A project on disk whose cache is its own, so that a run can be made cold or warm.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * Writes `files`, and calls `run(folder, usesLensmith)` three times a round: without lensmith's compiler, with an
 * empty cache, and with the cache that the cold run has left. Gives the results of each, round by round.
 */
export function plainColdAndWarm(name, files, rounds, run) {
  const folder = fileURLToPath(new URL(`../.tmp/${name}`, import.meta.url))
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text)
  const results = { plain: [], cold: [], warm: [] }
  for (let round = 0; round < rounds; round++) {
    rmSync(join(folder, 'node_modules/.cache'), { recursive: true, force: true })
    results.plain.push(run(folder, false))
    results.cold.push(run(folder, true))
    results.warm.push(run(folder, true))
  }
  rmSync(folder, { recursive: true })
  return results
}

export const repeat = (count, make) => Array.from({ length: count }, (_item, i) => make(i)).join('\n')
