import { isObject } from '../containers/kinds.js'
import { wrongArgument } from '../errors/arguments.js'

export interface PathOptions {
  /** For form fields: forcing creates an array for a key of digits, in brackets or after a dot. */
  readonly arrays?: boolean | undefined
  /** For text that a person typed: throws `syntax` for what looks like another syntax, such as `$.a` or `a?.b`. */
  readonly strict?: boolean | undefined
}

const FLAGS = ['arrays', 'strict'] as const

/** Anything but an object counts as no options, so that `texts.map(parsePath)` works. */
export function checkPathOptions(options: unknown): PathOptions {
  if (!isObject(options)) return {}
  for (const name of FLAGS) {
    const flag = options[name]
    if (flag !== undefined && typeof flag !== 'boolean')
      wrongArgument('parsePath', name, 'true or false', flag)
  }
  return options
}
