import { existsSync, statSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { Plan } from './build/plan.js'
import { BUILD_THE_OUTPUT } from './build/sources.js'
import { writeOutput } from './build/write.js'
import { describeLeft, isClean, summary, warnOfUnread } from './explain.js'
import { contains, realPlace } from './files.js'

function checkFolders(given: string, out: string): [input: string, output: string] {
  if (!existsSync(given)) throw new Error(`${given}: no such folder`)
  for (const path of [given, out])
    if (existsSync(path) && !statSync(path).isDirectory()) throw new Error(`${path}: not a folder`)
  const [input, output] = [realPlace(resolve(given)), realPlace(resolve(out))]
  if (contains(input, output) || contains(output, input)) {
    throw new Error(
      `--out ${out} overlaps ${given}. An incremental tsc run would leave stale lenses in compiled files, so choose a folder beside it`,
    )
  }
  return [input, output]
}

/** Gives the exit status. */
export function build(given: string, out: string, strict: boolean): number {
  const [input, output] = checkFolders(given, out)
  const plan = new Plan(input, output)
  if (plan.entries.size === 0) throw new Error(`${given}: no files there`)
  if (plan.hasOnlySources) {
    const outcome = strict ? 'nothing was written' : 'its files are only copied'
    console.error(`${given}: has sources but no JavaScript, so ${outcome}. ${BUILD_THE_OUTPUT}`)
    if (strict) return 1
  }
  const explanations = plan.explanations.map(each => ({ ...each, file: relative('.', each.file) }))
  warnOfUnread(explanations)
  const left = describeLeft(explanations)
  if (strict && !isClean(explanations)) {
    console.error([...left, `${summary(explanations)}, so nothing was written`].join('\n'))
    return 1
  }
  writeOutput(input, output, plan.entries)
  console.log([...left, `${summary(explanations)} into ${out}`].join('\n'))
  return 0
}
