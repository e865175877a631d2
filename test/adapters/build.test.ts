import { relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, RESULT } from './project.js'
import { TOOLS } from './tools/index.js'

// The types and the lens over several lines make each stage of a build move the lines below them.
const PREAMBLE = `import { get, over, path } from 'lensmith'
interface Data {
  a: { b: number }
}
const data: Data = { a: { b: 1 } }
const one = get(data, path(
  'a',
  'b',
))
`

const DYNAMIC = `${PREAMBLE}function read(first: any, second: any, third: any): unknown[] {
  // lensmith-runtime
  const allowed = get(data, first)
  const é = get(data, second)
  return [allowed, é, get(data, third)]
}
export const result = { values: [one, ...read(path('a', 'b'), path('a', 'b'), path('x'))].map(String) }
`

const THROWING = `${PREAMBLE}function explode(): never {
  throw new Error('exploded at ' + one)
}
export const result = over(data, path('a', 'b'), explode)
`

async function runReporting(tool, project, options) {
  const sites = []
  const outcome = await tool.run(project, { ...options, report: found => sites.push(...found) })
  const places = sites.map(site => `${relative(project.root, site.file)}:${site.line}:${site.column}`)
  return { outcome, sites, places: places.toSorted() }
}

describe.each(TOOLS.map(tool => [tool.name, tool]))('%s', (_name, tool) => {
  test('compiles through .js specifiers, barrels, tsconfig paths and aliases, and reports each site', async () => {
    const { outcome, sites, places } = await runReporting(tool, createProject(), { strict: true })
    expect(outcome).toEqual({ result: RESULT })
    expect(sites.map(site => site.compiled)).toEqual(Array(5).fill(true))
    expect(places).toEqual([
      'src/alias.ts:3:43',
      'src/barrel.ts:3:43',
      'src/direct.ts:3:43',
      'src/paths.ts:3:43',
      'src/write.ts:3:40',
    ])
  })

  test('compiles what is included and not excluded, and reads no lens from an excluded file', async () => {
    const { outcome, sites } = await runReporting(tool, createProject(), {
      include: ['**/src/{alias,barrel}.ts', /direct\.ts$/g],
      exclude: /(barrel|lenses\/city)\.ts$/,
    })
    expect(outcome).toEqual({ result: RESULT })
    const compiled = sites.map(site => [site.file.split('/').at(-1), site.compiled])
    expect(Object.fromEntries(compiled)).toEqual({ 'alias.ts': false, 'direct.ts': true })
  })

  test('leaves an unknown lens to the runtime', async () => {
    const { outcome, sites } = await runReporting(tool, createProject({ 'src/main.ts': DYNAMIC }), {})
    expect(outcome).toEqual({ result: { values: ['1', '1', '1', 'undefined'] } })
    expect(sites.map(site => `${site.line} ${site.compiled}`)).toEqual([
      '6 true',
      '12 false',
      '13 false',
      '14 false',
    ])
  })

  test('fails a strict build at each such site, with file, line and excerpt, unless it is allowed', async () => {
    const { error } = await tool.run(createProject({ 'src/main.ts': DYNAMIC }), { strict: true })
    expect(error).toMatch(/src\/main\.ts:13:1[23]/)
    expect(error).toMatch(/src\/main\.ts:14:/)
    expect(error).toContain('const é = get(data, second)')
    expect(error).toContain('`second`')
    expect(error).not.toContain('`first`')
  })

  test('leaves a syntax error to the tool', async () => {
    const project = createProject({ 'src/main.ts': `${PREAMBLE}const x = = 1\n` })
    const { error } = await tool.run(project, { strict: true })
    expect(error).toMatch(tool.syntaxError)
    expect(error).toMatch(/:10:|10 [|│]/)
  })

  test('keeps stack traces on the original lines', async () => {
    const { error } = await tool.run(createProject({ 'src/main.ts': THROWING }), { strict: true })
    const frames = error.slice(error.indexOf('exploded at 1'))
    const lines = [...frames.matchAll(/src\/main\.ts:(\d+):/g)].map(([, line]) => Number(line))
    expect([...new Set(lines)], error).toEqual([11, 13])
  })

  test('says once what to install when ts-morph is missing', async () => {
    const { error } = await tool.run(createProject({}, { copied: true }), {})
    expect(error.match(/needs ts-morph\. Install it: npm install --save-dev ts-morph/g), error).toHaveLength(
      1,
    )
    expect(error).not.toMatch(/^\s+at .*compiler/m)
  })
})
