// What all adapters share.
import { readFile } from 'node:fs/promises'
import type { CompileOptions, Compiler, Language, Site, TransformResult } from '../../compiler/src/door.js'
import { fileMatcher } from './file-matcher.js'
import { asWritten, type Findings, findingsIn } from './findings.js'
import type { PluginOptions } from './options.js'

export interface Request {
  readonly language?: Language | undefined
  /** The bundler's own resolver. */
  resolve(specifier: string, importer: string): Promise<string | undefined>
}

export interface Outcome extends TransformResult {
  /** The sites that fail the build. */
  readonly errors: Site[]
  /** The text that the sites' lines and columns count in. */
  readonly text: string
}

export interface Build {
  includes(file: string): boolean
  /** Compiles and reports. */
  compile(code: string, file: string, request: Request): Promise<Outcome>
}

const OUTSIDE_NODE_MODULES = /^(?!.*\/node_modules\/)/

export const mentionsLensmith = (code: string): boolean => code.includes('lensmith')

/** `undefined` for a file that exists only in another plugin. */
export const readText = (file: string): Promise<string | undefined> =>
  readFile(file, 'utf8').catch(() => undefined)

const withoutBom = (text: string): string => text.replace(/^\ufeff/, '')

export function startBuild(options: PluginOptions, root: string, compiler: Compiler): Build {
  const isIncluded = fileMatcher(options.include ?? OUTSIDE_NODE_MODULES, root)
  const isExcluded = fileMatcher(options.exclude ?? [], root)

  async function placed(received: Findings, file: string, how: CompileOptions): Promise<Findings> {
    const isShown = options.report !== undefined || options.strict
    const text = isShown && mentionsLensmith(received.text) ? await readText(file) : undefined
    if (text === undefined || withoutBom(text) === withoutBom(received.text)) return received
    return asWritten(received, findingsIn(await compiler(text, file, how), text))
  }

  return {
    includes: file => isIncluded(file) && !isExcluded(file),
    async compile(source, file, request) {
      const how: CompileOptions = {
        language: request.language,
        async resolve(specifier, importer) {
          // The bundler will meet the same import, and give its usual message.
          const found = await request.resolve(specifier, importer).catch(() => undefined)
          return found === undefined || isExcluded(found) ? undefined : found
        },
      }
      const compilation = await compiler(source, file, { ...how, markConstants: true })
      const { sites, unwaived, text } = await placed(findingsIn(compilation, source), file, how)
      if (sites.length > 0) options.report?.(sites)
      const { code, map, dependencies } = compilation
      return { code, map, dependencies, sites, text, errors: options.strict ? unwaived : [] }
    },
  }
}
