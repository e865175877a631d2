import { parseArgs } from 'node:util'
import { asJson, asText, explain } from './explain.js'

const USAGE = `Usage: lensmith explain [--code] [--json] [--strict] <files or folders>

Lists each call of a verb as compiled or not, with the reason and how to mend it.

  --code    also show the generated code
  --json    print the sites as a JSON array
  --strict  exit with 1 if a site is left to the runtime without // lensmith-runtime above it`

const FLAG = { type: 'boolean', default: false } as const

/** Gives the exit status. */
async function main(): Promise<number> {
  const options = { code: FLAG, json: FLAG, strict: FLAG, help: { ...FLAG, short: 'h' } }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  const [command, ...paths] = positionals
  if (values.help) {
    console.log(USAGE)
    return 0
  }
  if (command !== 'explain' || paths.length === 0) {
    console.error(USAGE)
    return 2
  }

  const explanations = await explain(paths)
  const unread = explanations.filter(({ hasSyntaxError }) => hasSyntaxError)
  for (const { file } of unread) console.error(`${file}: has a syntax error, so its sites are not listed`)
  console.log((values.json ? asJson : asText)(explanations, values.code))
  const isClean = unread.length === 0 && explanations.every(({ unwaived }) => unwaived.length === 0)
  return values.strict && !isClean ? 1 : 0
}

process.exitCode = await main().catch((error: Error) => {
  console.error(`lensmith: ${error.message}`)
  return 2
})
