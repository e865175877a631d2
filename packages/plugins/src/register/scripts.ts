// What Node hands to a hook, and what it gets back.
import { fileURLToPath } from 'node:url'
import { debuglog } from 'node:util'
import { type Compilation, isInstalled, languageOf, mapComment } from '../../../compiler/src/door.js'

export interface Loaded {
  readonly format?: string | null | undefined
  readonly source?: string | ArrayBuffer | Uint8Array | null | undefined
}

export interface Script {
  readonly source: string
  readonly file: string
  /** With any query, which a resolve hook may go by. */
  readonly url?: string
  /** Under tsx, one file comes by as TypeScript when it is loaded, and as JavaScript when it is run. */
  readonly stage: 'load' | 'run'
  /** Whether it is sure to run as an ES module. */
  readonly isModule: boolean
}

const debug = debuglog('lensmith')

export const isOwnScript = (file: string): boolean => languageOf(file) !== undefined && !isInstalled(file)

/** `undefined` for what is not to be compiled. */
export function scriptIn(url: string, { format, source }: Loaded): Script | undefined {
  const isCode = !format || /^(module|commonjs|typescript)/.test(format)
  const file = url.startsWith('file:') && fileURLToPath(url)
  if (!source || !isCode || !file || !isOwnScript(file)) return undefined
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
  return { source: text, file, url, stage: 'load', isModule: format?.startsWith('module') ?? false }
}

/** The code to run. Under `NODE_DEBUG=lensmith`, it also says what became of each site. */
export function sourceOf({ code, map, sites }: Compilation, { source, file }: Script): string {
  for (const { line, column, verb, reason } of sites)
    debug('%s:%d:%d  %s  %s', file, line, column, verb, reason ? `not compiled: ${reason}` : 'compiled')
  return map ? code + mapComment(map, source, file) : source
}
