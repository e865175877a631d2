import { isRegExp } from 'node:util/types'
import type { Site } from '../../compiler/src/door.js'
import { checkFunction, isObject, wrongArgument } from '../../core/src/door.js'

/**
 * Regular expressions for the absolute path, and globs or folders. Those may be relative to the working
 * directory or to the bundler's root.
 */
export type Files = string | RegExp | readonly (string | RegExp)[]

/**
 * The options of every plugin, and of the loader.
 *
 * @example
 * lensmith({ include: 'src/**', strict: true })
 */
export interface PluginOptions {
  /** The files to compile. By default, all scripts outside node_modules. */
  readonly include?: Files | undefined
  /** The files to leave alone: they are not compiled, and no lens is read from them. `strict` allows the calls that use one. */
  readonly exclude?: Files | undefined
  /** Fail the build at each site left to the runtime, unless the line above it says `// lensmith-runtime`. */
  readonly strict?: boolean | undefined
  /** Called for each file that has any sites. */
  readonly report?: ((sites: Site[]) => void) | undefined
  /** Keep results under node_modules/.cache for later builds. It is on by default, and changes only the speed. */
  readonly cache?: boolean | undefined
}

const OPTIONS = ['include', 'exclude', 'strict', 'report', 'cache']

export function checkOptions(options: PluginOptions): void {
  if (!isObject(options as unknown) || Array.isArray(options))
    wrongArgument('lensmith', 'the options', 'an object', options)
  const unknown = Object.keys(options).find(name => !OPTIONS.includes(name))
  if (unknown)
    throw new TypeError(`lensmith: there is no option ${unknown}. The options are ${OPTIONS.join(', ')}.`)
  if (options.report !== undefined) checkFunction(options.report, 'lensmith', 'report')
  for (const option of ['strict', 'cache'] as const) {
    if (options[option] !== undefined && typeof options[option] !== 'boolean')
      wrongArgument('lensmith', option, 'a boolean', options[option])
  }
  for (const option of ['include', 'exclude'] as const) {
    for (const pattern of [options[option] ?? []].flat()) {
      if (pattern === '' || (typeof pattern !== 'string' && !isRegExp(pattern)))
        wrongArgument('lensmith', option, 'globs or regular expressions', pattern)
    }
  }
}
