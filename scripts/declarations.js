// One set of declarations serves both formats. With two, `REMOVE` and a lens would each have two unrelated types.
import { execFile } from 'node:child_process'
import { readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { ENTRIES, RUNTIME } from './entries.js'

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')

async function declareEntry({ name, source }) {
  const module = source.replace('packages/', './types/').replace(/\.ts$/, '.js')
  const hasDefault = /^export default /m.test(await readFile(source, 'utf8'))
  const text = `export * from '${module}'\n${hasDefault ? `export { default } from '${module}'\n` : ''}`
  await writeFile(`dist/${name}.d.ts`, text)
  if (!Object.hasOwn(RUNTIME, name)) return
  await writeFile(`dist/${name}.d.cts`, text)
  // An ES module may import CommonJS under every setting, but not the reverse.
  await writeFile(`dist/types/${source.split('/')[1]}/package.json`, '{ "type": "commonjs" }\n')
}

export async function writeDeclarations() {
  await promisify(execFile)(process.execPath, [TSC, '--emitDeclarationOnly']).catch(({ stdout, message }) => {
    throw new Error(stdout || message)
  })
  for (const entry of ENTRIES) await declareEntry(entry)
  await writeFile('dist/register.d.cts', 'export {}\n')
}
