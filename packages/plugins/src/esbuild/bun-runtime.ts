// Bun's runtime takes a plugin of esbuild's shape, but gives it little more than `onLoad`.
import { readFileSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import {
  createSyncCompiler,
  type ImportKind,
  type Language,
  languageOf,
  NOT_A_SCRIPT,
  type Resolution,
  resolveRequire,
} from '../../../compiler/src/door.js'
import { strictErrors, unlessExcluded } from '../exclusion.js'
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

function resolveImport(specifier: string, importer: string): Resolution {
  try {
    const found = Bun.resolveSync(specifier, dirname(importer))
    return isAbsolute(found) ? found : NOT_A_SCRIPT
  } catch {
    return undefined
  }
}

/** Synchronous throughout, since Bun cannot `require` a module that a plugin loads later. */
export function compileInBun(runtime: BunRuntime, options: PluginOptions): void {
  const compile = createSyncCompiler()
  const { includes, excludes } = selectFiles(options, '.')
  const cacheAs = options.cache === false ? undefined : 'bun'

  function resolve(specifier: string, importer: string, kind: ImportKind): Resolution {
    const found = (kind === 'import' ? resolveImport : resolveRequire)(specifier, importer)
    return unlessExcluded(found, excludes)
  }

  runtime.onLoad({ filter: scriptFilter({}) }, ({ path }) => {
    if (!includes(path)) return undefined
    const source = readFileSync(path, 'utf8')
    const { code, map, sites, unwaived } = compile(source, path, { resolve, cacheAs })
    if (sites.length > 0) options.report?.(sites)
    const errors = options.strict ? strictErrors(unwaived) : []
    if (errors.length > 0) throw withoutStack(errors.map(site => describe(site, source)).join('\n'))
    // Bun reads JSX in every JavaScript file.
    const language = languageOf(path)!
    return map ? { contents: code, loader: language === 'js' ? 'jsx' : language } : undefined
  })
}
