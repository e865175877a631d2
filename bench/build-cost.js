// What the compiler adds to a build: per file against a bare parse, and for projects of growing size.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { transform } from 'lensmith/compiler'
import lensmith from 'lensmith/esbuild'
import { ts } from 'ts-morph'
import { table, times } from './lib/table.js'
import { median } from './lib/timing.js'

const repeat = (count, make) => Array.from({ length: count }, (_item, i) => make(i)).join('\n')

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

/** Runs in a process of its own, so that the peak of its memory is this build's. */
async function buildProject(count) {
  const folder = fileURLToPath(new URL(`.tmp/project-${count}`, import.meta.url))
  mkdirSync(folder, { recursive: true })
  writeFileSync(
    join(folder, 'lenses.ts'),
    `import { path } from 'lensmith'\n${repeat(50, i => `export const lens${i} = path('a', 'key${i}')`)}`,
  )
  for (let i = 0; i < count; i++) {
    const shared = `import { lens${i % 50} as lens } from './lenses'\nexport const shared = (state: object) => get(state, lens)`
    writeFileSync(join(folder, `m${i}.ts`), moduleWith(4) + shared)
  }
  writeFileSync(
    join(folder, 'main.ts'),
    repeat(count, i => `export * as m${i} from './m${i}'`),
  )
  const timed = async plugins => {
    const start = performance.now()
    await build({ entryPoints: [join(folder, 'main.ts')], bundle: true, write: false, plugins })
    return (performance.now() - start) / 1000
  }
  const alone = await timed([])
  await transform(moduleWith(1), 'warm.ts')
  const memory = process.memoryUsage.rss()
  const seconds = await timed([lensmith({ strict: true })])
  const cost = { alone, seconds, megabytes: (process.resourceUsage().maxRSS * 1024 - memory) / 1e6 }
  rmSync(folder, { recursive: true })
  return cost
}

if (process.argv[2]) console.log(JSON.stringify(await buildProject(Number(process.argv[2]))))
else {
  const files = [
    ['no mention of lensmith', repeat(20, ordinary)],
    ...[1, 4, 20].map(sites => [`${sites} ${sites === 1 ? 'site' : 'sites'}`, moduleWith(sites)]),
  ]
  const rows = []
  for (const [name, code] of files) rows.push([name, times(await againstParse(code))])
  console.log(table(['A file of 160 lines with', 'Time against a bare parse'], rows), '\n')

  const costOf = count => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), count]))
  const projects = ['200', '1000', '2000'].map(count => [count, costOf(count)])
  const cells = ([count, { alone, seconds, megabytes }]) => [
    count,
    `${alone.toFixed(2)} s`,
    `${seconds.toFixed(2)} s`,
    `${megabytes.toFixed(0)} MB`,
  ]
  console.log(
    table(['Modules', 'esbuild alone', 'With the plugin', 'Peak memory added'], projects.map(cells)),
  )
}
