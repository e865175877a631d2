import type { BuildOptions } from 'esbuild'
import { type Language, languageOf } from '../../../compiler/src/door.js'

/** The loader that the build would use, if it is one for scripts. The longest extension wins. */
export function languageIn({ loader: loaders = {} }: BuildOptions, file: string): Language | undefined {
  const matching = Object.entries(loaders).filter(([extension]) => file.endsWith(extension))
  const loader = matching.sort(([a], [b]) => b.length - a.length)[0]?.[1] ?? 'default'
  return languageOf(loader === 'default' ? file : `.${loader}`)
}

/** esbuild applies a filter itself, which spares it a call into JavaScript for every other file. */
export function scriptFilter({ loader: loaders = {} }: BuildOptions): RegExp {
  const custom = Object.keys(loaders).map(extension => extension.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  return new RegExp(`(${['\\.[cm]?[jt]sx?', ...custom].join('|')})$`)
}
