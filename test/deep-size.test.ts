import * as deep from 'lensmith/deep'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { bundleWithSources } from '../bench/lib/shipped.js'

async function bundle(program) {
  const stdin = { contents: program, resolveDir: dirname(fileURLToPath(import.meta.url)) }
  const { contents, files } = await bundleWithSources({ stdin, platform: 'neutral' })
  return { bytes: contents.length, files }
}

const fileOf = name =>
  name === 'skip' ? 'traverse' : name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)
const names = Object.keys(deep)

/** `censor` reads paths from text, and leaves a position from the end to `path`. */
const STEPS = { censor: /\/(key-step|path)\.ts$/ }

test.each(names)(
  '%s is bundled without the other helpers, and without any step that it does not build',
  async name => {
    const { bytes, files } = await bundle(`export { ${name} } from 'lensmith/deep'`)
    const helpers = names.filter(other => files.some(file => file.endsWith(`deep/src/${fileOf(other)}.ts`)))
    expect(new Set(helpers.map(fileOf))).toEqual(new Set([fileOf(name)]))
    expect(files.filter(file => file.includes('/steps/') && !STEPS[name]?.test(file))).toEqual([])
    expect(bytes).toBeLessThan((await bundle(`export * from 'lensmith/deep'`)).bytes / 2)
  },
)

test('a name from the bundled core brings no other with it', async () => {
  const { files } = await bundle(`export { REMOVE } from 'lensmith'`)
  expect(files.filter(file => file.startsWith('packages/'))).toEqual(['packages/core/src/symbols.ts'])
})
