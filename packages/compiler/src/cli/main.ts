import { createRequire } from 'node:module'
import { parseArgs } from 'node:util'
import { build } from './build.js'
import { asJson, asText, explain, isClean, warnOfUnread } from './explain.js'

const USAGE = `Usage: lensmith explain [--code] [--json] [--strict] <files or folders>
       lensmith build <folder> --out <folder> [--strict]
       lensmith --version

explain lists each call of a verb as compiled or not, with the reason and how to mend it.
build compiles the JavaScript in a folder, such as tsc's output, into another, and copies the other files.

  --code    also show the generated code
  --json    print the sites as a JSON array
  --out     the folder to write to
  --strict  exit with 1 if a site is left to the runtime without // lensmith-runtime above it`

const FLAG = { type: 'boolean', default: false } as const

const OPTIONS = {
  code: FLAG,
  json: FLAG,
  out: { type: 'string' },
  strict: FLAG,
  version: { ...FLAG, short: 'v' },
  help: { ...FLAG, short: 'h' },
} as const

/** Gives the exit status. */
function main(): number {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true })
  const { code, json, out, strict, version, help } = values
  const [command, ...paths] = positionals
  if (help) {
    console.log(USAGE)
    return 0
  }
  if (version) {
    console.log(createRequire(import.meta.url)('lensmith/package.json').version)
    return 0
  }
  if (command === 'build' && paths.length === 1 && out && !code && !json) return build(paths[0]!, out, strict)
  if (command !== 'explain' || paths.length === 0 || out !== undefined) {
    console.error(USAGE)
    return 2
  }

  const explanations = explain(paths)
  warnOfUnread(explanations)
  console.log((json ? asJson : asText)(explanations, code))
  return strict && !isClean(explanations) ? 1 : 0
}

try {
  process.exitCode = main()
} catch (error) {
  console.error(`lensmith: ${(error as Error).message}`)
  process.exitCode = 2
}
