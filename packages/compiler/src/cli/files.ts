import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { frameworkOf, isAstro, languageOf } from '../language.js'

const holdsCode = (file: string): boolean =>
  (languageOf(file) ?? frameworkOf(file)) !== undefined || isAstro(file)

export const isScript = (file: string): boolean => holdsCode(file) && !/\.d\.[cm]?ts$/.test(file)

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false

/** Links to folders are not followed, since they can form a loop. */
function scriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(entry => {
      const path = join(folder, entry.name)
      return entry.isDirectory() ? scriptsIn(path) : isScript(path) && isFile(path) ? [path] : []
    })
}

/** The scripts that the paths name. In a folder, node_modules and hidden entries are passed over. */
export function findScripts(paths: readonly string[]): string[] {
  const files = paths.flatMap(path => {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) throw new Error(`${path}: no such file or folder`)
    if (stats.isDirectory()) return scriptsIn(path)
    if (!holdsCode(path)) throw new Error(`${path}: not a JavaScript or TypeScript file`)
    return [join(path)]
  })
  if (files.length === 0) throw new Error(`${paths.join(', ')}: no JavaScript or TypeScript files there`)
  return [...new Map(files.map(file => [realpathSync(file), file])).values()]
}

export function readScript(file: string): string {
  const text = readFileSync(file, 'utf8')
  if (/^\ufffd\ufffd|^.?\0/s.test(text))
    throw new Error(`${file}: not UTF-8 text. Bundlers read no other; save it as UTF-8`)
  // Editors give the byte order mark no column.
  return text.replace(/^\ufeff/, '')
}

/** The real path that a folder has, or will have once it is made. */
export function realPlace(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realPlace(dirname(path)), basename(path))
}

/** A folder contains itself. */
export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep, 1)[0] !== '..' && !isAbsolute(way)
}
