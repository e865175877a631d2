import { isAbsolute, posix, resolve } from 'node:path'
import picomatch from 'picomatch'
import type { Site } from '../../compiler/src/types.js'
import { checkFunction, wrongArgument } from '../../core/src/errors/arguments.js'
import { isObject } from '../../core/src/containers/kinds.js'

/** Regular expressions for the absolute path, and globs or folders relative to the working directory. */
type Files = string | RegExp | readonly (string | RegExp)[]

/**
 * The options of every plugin, and of the loader.
 *
 * @example
 * lensmith({ include: 'src/**', strict: true })
 */
export interface PluginOptions {
  /** The files to compile. By default, all scripts outside node_modules. */
  readonly include?: Files | undefined
  /** The files to leave alone. */
  readonly exclude?: Files | undefined
  /** Fail the build at each site left to the runtime, unless the line above it says `// lensmith-runtime`. */
  readonly strict?: boolean | undefined
  /** Called for each file that has any sites. */
  readonly report?: ((sites: Site[]) => void) | undefined
}

const OPTIONS = ['include', 'exclude', 'strict', 'report']

const toPosix = (path: string): string => path.replaceAll('\\', '/')

function matcherFor(files: Files, option: string): (file: string) => boolean {
  const matchers = [files].flat().map(pattern => {
    // `search` ignores the `lastIndex` that `test` would keep in a global expression.
    if (pattern instanceof RegExp) return (file: string) => file.search(pattern) >= 0
    if (typeof pattern !== 'string')
      wrongArgument('lensmith', option, 'globs or regular expressions', pattern)
    const folder = toPosix(process.cwd()).replace(/[()[\]{}*?!+@|]/g, '\\$&')
    const glob = isAbsolute(pattern) || pattern.startsWith('**') ? pattern : posix.join(folder, pattern)
    const [path, matches] = [toPosix(resolve(pattern)), picomatch(glob, { dot: true })]
    return (file: string) => file === path || file.startsWith(`${path}/`) || matches(file)
  })
  return file => matchers.some(matches => matches(file))
}

/** Checks the options, and gives the test for whether a file is to be compiled. */
export function fileFilter(options: PluginOptions): (file: string) => boolean {
  if (!isObject(options as unknown)) wrongArgument('lensmith', 'the options', 'an object', options)
  const unknown = Object.keys(options).find(name => !OPTIONS.includes(name))
  if (unknown)
    throw new TypeError(`lensmith: there is no option ${unknown}. The options are ${OPTIONS.join(', ')}.`)
  if (options.report !== undefined) checkFunction(options.report, 'lensmith', 'report')
  const isIncluded = matcherFor(options.include ?? /^(?!.*\/node_modules\/)/, 'include')
  const isExcluded = matcherFor(options.exclude ?? [], 'exclude')
  return file => isIncluded(toPosix(file)) && !isExcluded(toPosix(file))
}
