// Which compiler is running. A version number would not tell two commits apart, or a patched copy from the original.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { digest } from './digest.js'

const scriptsIn = (folder: string): Buffer[] =>
  readdirSync(folder)
    .filter(name => name.endsWith('.js'))
    .sort()
    .map(name => readFileSync(join(folder, name)))

/** Looked up by hand, since not every package exports its package.json. */
function manifestOf(name: string, require: NodeJS.Require): Buffer | string {
  const file = (require.resolve.paths(name) ?? [])
    .map(folder => join(folder, name, 'package.json'))
    .find(existsSync)
  return file ? readFileSync(file) : ''
}

function takeFingerprint(): string | undefined {
  const require = createRequire(import.meta.url)
  const manifestFile = require.resolve('lensmith/package.json')
  const dist = join(dirname(manifestFile), 'dist')
  if (!fileURLToPath(import.meta.url).startsWith(dist + sep)) return undefined
  const manifest = readFileSync(manifestFile, 'utf8')
  const { dependencies, peerDependencies } = JSON.parse(manifest) as Record<string, object>
  return digest(
    process.version,
    manifest,
    ...scriptsIn(dist),
    ...scriptsIn(join(dist, 'chunks')),
    ...Object.keys({ ...dependencies, ...peerDependencies }).map(name => manifestOf(name, require)),
  )
}

let taken: { readonly value: string | undefined } | undefined

/** `undefined` if the running code is not the package's own files, as when it has been bundled into another tool. */
export function fingerprint(): string | undefined {
  try {
    taken ??= { value: takeFingerprint() }
  } catch {
    taken = { value: undefined }
  }
  return taken.value
}
