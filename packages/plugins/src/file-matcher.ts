import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, posix, resolve } from 'node:path'
import picomatch from 'picomatch'
import type { Files } from './options.js'

type Matcher = (file: string) => boolean

const toPosix = (path: string): string => path.replaceAll('\\', '/')

/** Most bundlers name a file by its real path, but each can be told not to. */
const spellingsOf = (path: string): string[] => (existsSync(path) ? [path, realpathSync(path)] : [path])

function matcherFrom(folder: string, pattern: string): Matcher {
  const escaped = toPosix(folder).replace(/[()[\]{}*?!+@|]/g, '\\$&')
  const glob = isAbsolute(pattern) || pattern.startsWith('**') ? pattern : posix.join(escaped, pattern)
  const matchesGlob = picomatch(glob, { dot: true })
  const paths = spellingsOf(resolve(folder, pattern)).map(toPosix)
  return file => paths.some(path => file === path || file.startsWith(`${path}/`)) || matchesGlob(file)
}

export function fileMatcher(files: Files, root: string): Matcher {
  const folders = [...new Set([process.cwd(), ...spellingsOf(resolve(root))])]
  const matchers = [files].flat().flatMap(pattern =>
    typeof pattern === 'string'
      ? folders.map(folder => matcherFrom(folder, pattern))
      : // `search` ignores the `lastIndex` that `test` would keep in a global expression.
        (file: string) => file.search(pattern) >= 0,
  )
  return file => matchers.some(matches => matches(toPosix(file)))
}
