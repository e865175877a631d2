// Every `ts` block of the README and docs/ is a module that type-checks, and that runs with and without the plugin.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import lensmith from 'lensmith/esbuild'
import { afterAll, describe, expect, test } from 'vitest'
import { blocksOf } from './docs/blocks.js'
import { withAssertions } from './docs/claims.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const pages = [...readdirSync(root), ...readdirSync(join(root, 'docs')).map(file => `docs/${file}`)].filter(
  file => /^(README|docs\/.*)\.md$/.test(file),
)
const examples = pages.flatMap(page =>
  blocksOf(readFileSync(join(root, page), 'utf8')).map(block => ({
    ...block,
    place: `${page}:${block.line}`,
    stem: `${page.replace(/\W/g, '-')}-${block.line}`,
  })),
)

// Below test/, so that the examples find the packages that it depends on.
mkdirSync(join(root, 'test/.tmp'), { recursive: true })
const scratch = mkdtempSync(join(root, 'test/.tmp/docs-'))
afterAll(() => rmSync(scratch, { recursive: true }))

function write(name, contents) {
  writeFileSync(join(scratch, name), contents)
  return join(scratch, name)
}

/** What a failed process printed, or `undefined` if it succeeded. */
function failureOf(...nodeArguments) {
  return new Promise(resolve =>
    execFile(process.execPath, nodeArguments, { cwd: scratch, timeout: 100_000 }, (error, stdout, stderr) =>
      resolve(error ? stdout + stderr || error.message : undefined),
    ),
  )
}

async function run(stem, code, plugins = []) {
  const entry = write(`${stem}.ts`, withAssertions(code, '../../docs/assertions.js'))
  const outfile = join(scratch, `${stem}.mjs`)
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    tsconfigRaw: { compilerOptions: { target: 'es2022' } },
    logLevel: 'silent',
    plugins,
  })
  return failureOf(outfile)
}

test('every example type-checks under strict', async () => {
  const files = examples.map(({ stem, code }) => write(`${stem}.mts`, code))
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
    skipLibCheck: true,
  }
  const project = write('examples.json', JSON.stringify({ compilerOptions, files }))
  expect(await failureOf(join(root, 'node_modules/typescript/bin/tsc'), '-p', project)).toBeUndefined()
})

describe.concurrent.each(examples.filter(({ runs }) => runs).map(each => [each.place, each]))(
  '%s',
  (_place, { stem, code }) => {
    test('runs uncompiled', async () => expect(await run(stem, code)).toBeUndefined())
    test('runs compiled', async () =>
      expect(await run(`${stem}-compiled`, code, [lensmith()])).toBeUndefined())
  },
)

describe('the checker', () => {
  test('finds ts fences only, and numbers their lines as the page does', () => {
    const page =
      '```js\na\n```\n````md\n```ts\nb\n```\n````\n- item\n  ```ts\n  c\n  ```\n```ts config\nd\n```\n'
    expect(blocksOf(page)).toEqual([
      { line: 10, code: `${'\n'.repeat(10)}c\n`, runs: true },
      { line: 13, code: `${'\n'.repeat(13)}d\n`, runs: false },
    ])
  })

  test.each([
    ['a wrong value', 'Math.max(1, 2) // => 1', 'Line 1 gave 2'],
    ['a wrong value on the next line', 'const [a] = [1]\n// => [\n//   2,\n// ]', 'Line 2 gave [ 1 ]'],
    ['a missing throw', 'await 1 // throws TypeError', 'nothing was thrown'],
    ['another error', 'JSON.parse("") // throws TypeError', 'SyntaxError'],
    ['a claim that is never reached', 'function unused() {\n  1 // => 1\n}', 'Not proven'],
  ])('fails %s', async (name, code, complaint) => {
    expect(await run(name.replaceAll(' ', '-'), code)).toContain(complaint)
  })

  test('refuses a claim that follows no statement', () => {
    expect(() => withAssertions('1\n\n// => 1', '')).toThrow('Line 3')
  })
})
