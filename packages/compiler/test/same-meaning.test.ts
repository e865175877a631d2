// Random programs do the same, in the same order, whether they are built with the plugin or without.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import fc from 'fast-check'
import lensmith from 'lensmith/esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { LENS_MODULE, program } from './support/random-programs.js'
import { load, search } from './support/run.js'

async function logOf(entry, plugins) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    packages: 'external',
    format: 'esm',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    logLevel: 'silent',
    write: false,
    plugins,
  })
  const { log, done } = load(outputFiles[0].text, 'js')
  await done
  const show = (_key, value) => (typeof value === 'function' ? 'function' : (value ?? String(value)))
  // The bundler numbers the names that it renames, and the engine's messages quote them.
  return log.map(entry =>
    JSON.stringify(entry, show).replace(/([a-z])\d+(?=.* is not (a function|iterable))/gi, '$1'),
  )
}

test('a random program gives the same output and the same effects', async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const main = join(root, 'main.ts')
  writeFileSync(join(root, 'lenses.ts'), LENS_MODULE)
  const sites = []
  const plugin = lensmith({ report: found => sites.push(...found) })

  const property = fc.asyncProperty(program, async source => {
    writeFileSync(main, source)
    const expected = await logOf(main, [])
    // The programs misuse their own values on purpose, and so throw TypeErrors. Any other kind means a broken program.
    expect(expected.filter(entry => /^"(Reference|Syntax|Range)Error: /.test(entry))).toEqual([])
    expect(await logOf(main, [plugin])).toEqual(expected)
  })
  await fc.assert(property, search(50))
  // The comparison means little unless most sites are compiled, and some are not.
  const share = sites.filter(site => site.compiled).length / sites.length
  expect(share).toBeGreaterThan(0.6)
  expect(share).toBeLessThan(0.95)
})
