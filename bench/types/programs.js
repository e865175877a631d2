// The programs that the type checker is given: one function for each site, which reads it and writes it.
import { STAR } from './sites.js'

const LENSMITH = "import { convert, get, getAll, lens, over, path, pipe, star, update } from 'lensmith'"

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

function lensOf(keys) {
  const [first, ...rest] = stepsOf(keys)
  return rest.length > 0 ? `${first}.to(${rest.join(', ')})` : first
}

/** Each gives a declaration, and the lens as a verb's argument. */
export const inPlace = ({ keys }) => ['', lensOf(keys)]
export const constant = ({ keys }) => [`const it = ${lensOf(keys)}; `, 'it']
const anchored = ({ event, keys }) => [
  `const it = lens<Hooks.${event}>().to(${stepsOf(keys).join(', ')}); `,
  'it',
]
export const eachInTurn = (site, i) => [inPlace, constant, anchored][i % 3](site)

export const dataFirst = it => `[get(data, ${it}), over(data, ${it}, old => old)]`
export const writeInUpdate = it => `[get(data, ${it}), update(data, over(${it}, old => old))]`
export const dataLast = it => `[[data].map(get(${it})), update(data, over(${it}, old => old))]`

function program(imports, sites, body) {
  const functions = sites.map(
    (site, i) => `export function f${i}(data: Hooks.${site.event}) { ${body(site, i)} }`,
  )
  return ["import type * as Hooks from '@octokit/webhooks-types'", imports, ...functions].join('\n')
}

export const withLensmith = (sites, spelling, calls) =>
  program(LENSMITH, sites, (site, i) => {
    const [declaration, it] = spelling(site, i)
    return `${declaration}return ${calls(it)}`
  })

export const withEffect = sites =>
  program("import * as Optic from 'effect/Optic'", sites, ({ event, keys }) => {
    const optic = `Optic.id<Hooks.${event}>()${keys.map(key => `.key(${JSON.stringify(key)})`).join('')}`
    return `const it = ${optic}; return [it.get(data), it.modify(old => old)(data)]`
  })

export const byHand = sites =>
  program('', sites, ({ keys }) => {
    const read = keys.map(key => `?.[${key === STAR ? 0 : JSON.stringify(key)}]`).join('')
    return `return [data${read}, data]`
  })

/** Each of the first `length` routes is turned into a number. The first is read again, through all later changes. */
export const withPipes = (sites, length) =>
  program(LENSMITH, sites, ({ routes }) => {
    const changes = routes.slice(0, length).map(keys => `convert(${lensOf(keys)}, text => text?.length ?? 0)`)
    const read = `getAll(pipe(data, ${changes.join(', ')}), ${lensOf(routes[0])})`
    return `const lengths: number[] = ${read}; return lengths`
  })
