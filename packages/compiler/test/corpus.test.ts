import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { transform } from 'lensmith/compiler'
import { expect, test } from 'vitest'
import { realScripts } from './support/real-scripts.js'

const ADDED = `
;import { set as lensSet, path as lensPath, star as lensStar } from 'lensmith'
export const lensProbe = (data, key) => lensSet(data, lensPath('a', key).to(lensStar()), 1)`

function parses(code, file) {
  try {
    return (
      transformSync(code, { loader: file.endsWith('ts') ? 'ts' : 'jsx', logLevel: 'silent' }) !== undefined
    )
  } catch {
    return false
  }
}

test('thousands of real source files, each with a lens call added, compile to code that parses', async () => {
  const [broken, skipped] = [[], []]
  const files = realScripts(2500)
  for (const file of files) {
    const source = readFileSync(file, 'utf8') + ADDED
    const { code, sites } = await transform(source, file)
    if (!sites.at(-1)?.compiled) skipped.push(...(parses(source, file) ? [file] : []))
    else if (!parses(code, file) && parses(source, file)) broken.push(file)
  }
  expect(files.length).toBeGreaterThanOrEqual(2000)
  expect({ broken, skipped }).toEqual({ broken: [], skipped: [] })
})
