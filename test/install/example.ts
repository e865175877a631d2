// The README's first example, and what must hold for it in any project that has installed the package.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect } from 'vitest'
import { blocksOf } from '../docs/blocks.js'
import { withAssertions } from '../docs/claims.js'
import { asTried, checkout, run } from './release.js'

export const TOOLS = ['esbuild', 'ts-morph', 'typescript'].map(asTried)

const BUILD = `import { build } from 'esbuild'
import lensmith from 'lensmith/esbuild'
const plugins = [lensmith({ strict: true, report: sites => console.log(JSON.stringify(sites)) })]
await build({ entryPoints: ['checked.ts'], outfile: 'compiled.js', bundle: true, format: 'esm', platform: 'node', plugins })
`

const ENTRIES = `import 'lensmith/compiler'
import 'lensmith/deep'
import 'lensmith/esbuild'
import 'lensmith/jit'
import 'lensmith/jsonpath'
import 'lensmith/loader'
import 'lensmith/register'
import 'lensmith/vite'
`

/** In `checked.ts` and `checked.js`, the results that the example shows in comments are asserted. */
export function addExample(project) {
  const [{ code }] = blocksOf(readFileSync(join(checkout, 'README.md'), 'utf8'))
  const checked = withAssertions(code, './assertions.js')
  const files = {
    'example.ts': code,
    'entries.ts': ENTRIES,
    'checked.ts': checked,
    'checked.js': transformSync(checked, { loader: 'ts' }).code,
    'build.js': BUILD,
  }
  for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text)
  cpSync(join(checkout, 'test/docs/assertions.js'), join(project, 'assertions.js'))
}

export async function runsCompiled(project) {
  const sites = JSON.parse(await run(project, 'node', 'build.js'))
  expect(new Set(sites.map(site => site.compiled))).toEqual(new Set([true]))
  expect(await run(project, 'node', 'compiled.js')).toBe(await run(project, 'node', 'checked.js'))
}

/** The package's own declarations are checked too, without the types of Node or of any bundler. */
export async function typeChecks(project, module, moduleResolution) {
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    noEmit: true,
    types: [],
  }
  const config = { compilerOptions, files: ['example.ts', 'entries.ts'] }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config))
  await run(project, 'node', 'node_modules/typescript/bin/tsc')
}
