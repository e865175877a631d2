import { fileURLToPath } from 'node:url'
import { createSyncCompiler, languageOf, mapComment, resolveAsNode } from '../../../compiler/src/door.js'

export interface Loaded {
  readonly format?: string | null | undefined
  readonly source?: string | ArrayBuffer | Uint8Array | null | undefined
}

const compile = createSyncCompiler()

/** A CommonJS module can come by twice in a row: through the hook, and then to be run. */
let latest: string | undefined

const isOwnScript = (file: string): boolean =>
  languageOf(file) !== undefined && !/[\\/]node_modules[\\/]/.test(file)

export function compileSource(source: string, file: string): string {
  if (source === latest || !isOwnScript(file)) return source
  // Whatever runs TypeScript resolves its imports as TypeScript does, which is the compiler's default.
  const resolve = languageOf(file)!.startsWith('ts') ? undefined : resolveAsNode
  const { code, map } = compile(source, file, { resolve })
  return (latest = map ? code + mapComment(map, source, file) : source)
}

export function withCompiledSource(url: string, loaded: Loaded): Loaded {
  const { format, source } = loaded
  const isCode = !format || /^(module|commonjs|typescript)/.test(format)
  if (!source || !isCode || !url.startsWith('file:') || !isOwnScript(fileURLToPath(url))) return loaded
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
  const code = compileSource(text, fileURLToPath(url))
  return code === text ? loaded : { ...loaded, source: code }
}
