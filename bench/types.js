// What lenses cost the type checker: TypeScript 5.4 on distinct lenses over GitHub's webhook payload types.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.4'
import { table, times } from './lib/table.js'

const COUNTS = [200, 2000]
const ROUNDS = 5
const MAX_KEYS = 5
const STAR = Symbol('star')
const MODULES = fileURLToPath(new URL('node_modules', import.meta.url))
const TYPES = join(MODULES, '@octokit/webhooks-types/schema.d.ts')
const FLAGS = '--noEmit --strict --skipLibCheck --target es2022 --lib es2022 --module nodenext'.split(' ')

/** The lists of keys that lead to a string from every one of `types`. */
function* routes(checker, types, keys = []) {
  const members = [...new Set(types.map(type => checker.getNonNullableType(type)).flatMap(membersOf))]
  if (members.length === 0 || keys.length > MAX_KEYS) return
  if (members.every(type => type.flags & ts.TypeFlags.String)) yield keys
  else if (members.every(type => checker.isArrayType(type))) {
    const elements = members.map(type => checker.getTypeArguments(type)[0])
    yield* routes(checker, elements, [...keys, STAR])
  } else if (
    members.every(type => type.flags & ts.TypeFlags.StructuredType && !checker.isArrayLikeType(type))
  ) {
    for (const { name } of members[0].getProperties()) {
      const found = members.map(type => type.getProperty(name))
      if (found.every(Boolean)) yield* routes(checker, found.map(checker.getTypeOfSymbol), [...keys, name])
    }
  }
}

const membersOf = type => (type.isUnion() ? type.types : [type])

/** Sites with no two lists of keys alike, taken from each kind of event in turn. */
function findSites(count) {
  const program = ts.createProgram([TYPES], { strict: true, types: [] })
  const checker = program.getTypeChecker()
  const events = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(TYPES)))
    .filter(({ name }) => name.endsWith('Event'))
    .map(event => [event.name, [...routes(checker, [checker.getDeclaredTypeOfSymbol(event)])]])
  const sites = new Map()
  while (sites.size < count) {
    if (events.every(([, left]) => left.length === 0)) throw new Error(`There are only ${sites.size} routes`)
    for (const [event, left] of events) {
      // A stride, so that the deep routes are taken as early as the shallow ones.
      const [keys] = left.splice((sites.size * 37) % Math.max(left.length, 1), 1)
      if (keys && !sites.has(stepsOf(keys).join())) sites.set(stepsOf(keys).join(), { event, keys })
    }
  }
  return [...sites.values()].slice(0, count)
}

function stepsOf(keys) {
  const runs = [[]]
  for (const key of keys) {
    if (key === STAR) runs.push(STAR, [])
    else runs.at(-1).push(JSON.stringify(key))
  }
  return runs
    .filter(run => run.length !== 0)
    .map(run => (run === STAR ? 'star()' : `path(${run.join(', ')})`))
}

/** Each lens is read through and written through. A third each are anchored, constants and written in place. */
const withLens =
  use =>
  ({ event, keys }, i) => {
    const [first, ...rest] = stepsOf(keys)
    const plain = rest.length > 0 ? `${first}.to(${rest.join(', ')})` : first
    const anchored = `lens<Hooks.${event}>().to(${[first, ...rest].join(', ')})`
    const [declaration, name] =
      i % 3 === 0 ? ['', plain] : [`const it = ${i % 3 === 1 ? plain : anchored}; `, 'it']
    return `${declaration}return ${use(name)}`
  }

const FORMS = {
  'data first': withLens(it => `[get(data, ${it}), over(data, ${it}, old => old)]`),
  'data last': withLens(it => `[[data].map(get(${it})), update(data, over(${it}, old => old))]`),
}

function byHand({ keys }) {
  return `return [data${keys.map(key => `?.[${key === STAR ? 0 : JSON.stringify(key)}]`).join('')}, data]`
}

function source(sites, body, imports = '') {
  const functions = sites.map(
    (site, i) => `export function f${i}(data: Hooks.${site.event}) { ${body(site, i)} }`,
  )
  return ["import type * as Hooks from '@octokit/webhooks-types'", imports, ...functions].join('\n')
}

function check(file) {
  const command = [join(MODULES, 'typescript-5.4/bin/tsc'), ...FLAGS, '--extendedDiagnostics', file]
  const { stdout, status } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' })
  if (status !== 0) throw new Error(`tsc failed on ${file}:\n${stdout.slice(0, 4000)}`)
  const figure = name => Number(new RegExp(`${name}: +([\\d.]+)`).exec(stdout)[1])
  return { seconds: figure('Total time'), instantiations: figure('Instantiations') }
}

const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]

function measure(sites, body) {
  writeFileSync(join(folder, 'hand.mts'), source(sites, byHand))
  writeFileSync(
    join(folder, 'lens.mts'),
    source(sites, body, "import { get, lens, over, path, star, update } from 'lensmith'"),
  )
  const rounds = Array.from({ length: ROUNDS }, () => [check('hand.mts'), check('lens.mts')])
  return {
    baseline: median(rounds.map(([hand]) => hand.seconds)),
    added: median(rounds.map(([hand, lens]) => lens.seconds - hand.seconds)),
    instantiations: rounds[0][1].instantiations - rounds[0][0].instantiations,
  }
}

const folder = mkdtempSync(join(tmpdir(), 'lensmith-types-'))
try {
  symlinkSync(MODULES, join(folder, 'node_modules'), 'junction')
  const sites = findSites(COUNTS.at(-1))
  const rows = Object.entries(FORMS).flatMap(([form, body]) => {
    const results = COUNTS.map(count => measure(sites.slice(0, count), body))
    return results.map(({ baseline, added, instantiations }, i) => [
      form,
      COUNTS[i],
      `${baseline.toFixed(2)} s`,
      `${added.toFixed(2)} s`,
      instantiations,
      times(added / results[0].added),
    ])
  })
  console.log(
    `TypeScript ${ts.version}, median of ${ROUNDS} rounds. The baseline reads the same keys by hand.\n`,
  )
  console.log(table(['Calls', 'Lenses', 'Baseline', 'Added', 'Added instantiations', 'Growth'], rows))
} finally {
  rmSync(folder, { recursive: true })
}
