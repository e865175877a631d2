import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { languageOf } from '../language.js'

const isScript = (file: string): boolean => languageOf(file) !== undefined && !/\.d\.[cm]?ts$/.test(file)

function scriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(entry => {
      const path = join(folder, entry.name)
      return entry.isDirectory() ? scriptsIn(path) : entry.isFile() && isScript(path) ? [path] : []
    })
}

/** The scripts that the paths name. In a folder, node_modules and hidden entries are passed over. */
export function findScripts(paths: readonly string[]): string[] {
  const files = paths.flatMap(path => {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) throw new Error(`${path}: no such file or folder`)
    if (stats.isDirectory()) return scriptsIn(path)
    if (!languageOf(path)) throw new Error(`${path}: not a JavaScript or TypeScript file`)
    return [join(path)]
  })
  return [...new Set(files)]
}

export function readScript(file: string): string {
  const text = readFileSync(file, 'utf8')
  if (/^\ufffd\ufffd|^.?\0/s.test(text))
    throw new Error(`${file}: not UTF-8 text. Bundlers read no other; save it as UTF-8`)
  return text
}
