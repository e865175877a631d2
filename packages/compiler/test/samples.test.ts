// Each folder of samples/ holds a small input beside what the compiler makes of it, so that a change to the
// generator shows in the diff. `npm run samples` refreshes the outputs.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'lensmith/compiler'
import { expect, test } from 'vitest'

const SAMPLES = join(import.meta.dirname, 'samples')

test.each(readdirSync(SAMPLES))('%s', async name => {
  const input = join(SAMPLES, name, 'input.js')
  const { code, sites } = await transform(readFileSync(input, 'utf8'), input)
  const findings = sites
    .filter(site => !site.compiled)
    .map(site => `\n// Line ${site.line}: ${site.reason}\n`)
  await expect(code + findings.join('')).toMatchFileSnapshot(join(SAMPLES, name, 'output.js'))
})
