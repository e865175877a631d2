// Bun's runtime takes a plugin of esbuild's shape, but gives it little more than `onLoad`.
import { readFileSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import { createSyncCompiler, type Language, languageOf } from '../../../compiler/src/door.js'
import { selectFiles } from '../file-matcher.js'
import { describe, withoutStack } from '../messages.js'
import type { PluginOptions } from '../options.js'
import { scriptFilter } from './loaders.js'

interface Loaded {
  readonly contents: string
  readonly loader: Language
}

export interface BunRuntime {
  onLoad(which: { filter: RegExp }, load: (request: { path: string }) => Loaded | undefined): void
}

declare const Bun: { resolveSync(specifier: string, folder: string): string }

/** Synchronous throughout, since Bun cannot `require` a module that a plugin loads later. */
export function compileInBun(runtime: BunRuntime, options: PluginOptions): void {
  const compile = createSyncCompiler()
  const { includes, excludes } = selectFiles(options, '.')

  function resolve(specifier: string, importer: string): string | undefined {
    try {
      const found = Bun.resolveSync(specifier, dirname(importer))
      return isAbsolute(found) && !excludes(found) ? found : undefined
    } catch {
      return undefined
    }
  }

  runtime.onLoad({ filter: scriptFilter({}) }, ({ path }) => {
    if (!includes(path)) return undefined
    const source = readFileSync(path, 'utf8')
    const { code, map, sites, unwaived } = compile(source, path, { resolve })
    if (sites.length > 0) options.report?.(sites)
    if (options.strict && unwaived.length > 0)
      throw withoutStack(unwaived.map(site => describe(site, source)).join('\n'))
    // Bun reads JSX in every JavaScript file.
    const language = languageOf(path)!
    return map ? { contents: code, loader: language === 'js' ? 'jsx' : language } : undefined
  })
}
