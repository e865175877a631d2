// What the compiler adds to a build: per file against a bare parse, and for projects of growing size.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { transform } from 'lensmith/compiler'
import { ts } from 'ts-morph'
import { plainColdAndWarm, repeat } from './lib/restarts.js'
import { table, times } from './lib/table.js'
import { median, ratio } from './lib/timing.js'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const SIZES = (process.env.MODULES ?? '200,1000,2000').split(',').map(Number)
const BUILD_ONCE = fileURLToPath(new URL('lib/build-once.js', import.meta.url))

const ordinary =
  i => `export function total${i}(lines: { price: number; count: number }[], rate = 0.${i}): number {
  const kept = lines.filter(line => line.count > 0)
  if (kept.length === 0) throw new Error(\`order ${i} is empty\`)
  let sum = 0
  for (const { price, count } of kept) sum += price * count
  return Math.round(sum * (1 + rate))
}
`
const site = i =>
  i % 2
    ? `export const write${i} = (state: object, id: string) => set(state, path('users', id, 'key${i}'), ${i})`
    : `export const read${i} = (state: object) => get(state, path('orders').to(star(), path('key${i}')))`
const moduleWith = sites =>
  `import { get, path, set, star } from 'lensmith'\n${repeat(20, ordinary)}\n${repeat(sites, site)}\n`

async function againstParse(code) {
  const timed = async run => {
    const start = performance.now()
    for (let i = 0; i < 20; i++) await run()
    return performance.now() - start
  }
  const ratios = []
  for (let round = 0; round < 40; round++) {
    const parse = await timed(() => ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest))
    ratios.push((await timed(() => transform(code, 'a.ts'))) / parse)
  }
  return median(ratios.slice(10))
}

function projectOf(count) {
  const files = {
    'lenses.ts': `import { path } from 'lensmith'\n${repeat(50, i => `export const lens${i} = path('a', 'key${i}')`)}`,
    'main.ts': repeat(count, i => `export * as m${i} from './m${i}'`),
  }
  for (let i = 0; i < count; i++) {
    const shared = `import { lens${i % 50} as lens } from './lenses'\nexport const shared = (state: object) => get(state, lens)`
    files[`m${i}.ts`] = moduleWith(4) + shared
  }
  return files
}

/** Each build has a process of its own, as a restart does. */
function projectRow(count) {
  const { plain, cold, warm } = plainColdAndWarm(
    `project-${count}`,
    projectOf(count),
    ROUNDS,
    (cwd, usesLensmith) =>
      JSON.parse(execFileSync(process.execPath, [BUILD_ONCE, String(usesLensmith)], { cwd })),
  )
  const secondsOf = builds => builds.map(({ seconds }) => seconds)
  const time = builds => `${median(secondsOf(builds)).toFixed(2)} s`
  const compared = builds => `${time(builds)}, ${times(ratio(secondsOf(builds), secondsOf(plain)))}`
  const memory = `${median(cold.map(({ megabytes }) => megabytes)).toFixed(0)} MB`
  return [count, time(plain), compared(warm), compared(cold), memory]
}

const files = [
  ['no mention of lensmith', repeat(20, ordinary)],
  ...[1, 4, 20].map(sites => [`${sites} ${sites === 1 ? 'site' : 'sites'}`, moduleWith(sites)]),
]
const rows = []
for (const [name, code] of files) rows.push([name, times(await againstParse(code))])
console.log(table(['A file of 160 lines with', 'Time against a bare parse'], rows), '\n')

const header = ['Modules', 'esbuild alone', 'With the plugin, warm', 'Cold', 'Peak memory added, cold']
console.log(table(header, SIZES.map(projectRow)))
