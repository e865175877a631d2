import { build } from 'esbuild'
import * as deep from 'lensmith/deep'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: dirname(fileURLToPath(import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'neutral',
    metafile: true,
    write: false,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return {
    bytes: outputFiles[0].contents.length,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  }
}

const fileOf = name =>
  name === 'skip' ? 'traverse' : name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)
const names = Object.keys(deep)

test.each(names)('%s is bundled without the other helpers, and without any step', async name => {
  const { bytes, files } = await bundle(`export { ${name} } from 'lensmith/deep'`)
  const helpers = names.filter(other => files.some(file => file.endsWith(`deep/src/${fileOf(other)}.js`)))
  expect(new Set(helpers.map(fileOf))).toEqual(new Set([fileOf(name)]))
  expect(files.filter(file => file.includes('/steps/'))).toEqual([])
  expect(bytes).toBeLessThan((await bundle(`export * from 'lensmith/deep'`)).bytes / 2)
})
