import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { transform } from 'lensmith/compiler'
import { expect, test } from 'vitest'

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

function* scriptsIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) yield* scriptsIn(path)
    else if (entry.isFile() && /(?<!\.d)\.m?[jt]s$/.test(path) && statSync(path).size < 30_000) yield path
  }
}

test('thousands of real source files, each with a lens call added, compile to code that parses', async () => {
  const all = [...scriptsIn('node_modules/.pnpm')]
  const stride = Math.max(1, Math.floor(all.length / Number(process.env.FILES ?? 2500)))
  const [broken, skipped] = [[], []]
  const files = all.filter((_file, i) => i % stride === 0)
  for (const file of files) {
    const source = readFileSync(file, 'utf8') + ADDED
    const { code, sites } = await transform(source, file)
    if (!sites.at(-1)?.compiled) skipped.push(...(parses(source, file) ? [file] : []))
    else if (!parses(code, file) && parses(source, file)) broken.push(file)
  }
  expect(files.length).toBeGreaterThanOrEqual(2000)
  expect({ broken, skipped }).toEqual({ broken: [], skipped: [] })
})
