import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, posix, resolve } from 'node:path'
import picomatch from 'picomatch'
import type { Files, PluginOptions } from './options.js'

type Matcher = (file: string) => boolean

const OUTSIDE_NODE_MODULES = /^(?!.*\/node_modules\/)/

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

/** A backslash escapes in a glob, but `path.join` on Windows puts it between folders. Both readings count. */
const readingsOf = (pattern: string): string[] => [...new Set([pattern, toPosix(pattern)])]

function fileMatcher(files: Files, root: string): Matcher {
  const folders = [...new Set([process.cwd(), ...spellingsOf(resolve(root))])]
  const matchers = [files].flat().flatMap(pattern =>
    typeof pattern === 'string'
      ? folders.flatMap(folder => readingsOf(pattern).map(reading => matcherFrom(folder, reading)))
      : // `search` ignores the `lastIndex` that `test` would keep in a global expression.
        (file: string) => file.search(pattern) >= 0,
  )
  return file => matchers.some(matches => matches(toPosix(file)))
}

export function selectFiles(
  { include, exclude }: PluginOptions,
  root: string,
): { includes: Matcher; excludes: Matcher } {
  const isIncluded = fileMatcher(include ?? OUTSIDE_NODE_MODULES, root)
  const excludes = fileMatcher(exclude ?? [], root)
  return { includes: file => isIncluded(file) && !excludes(file), excludes }
}
