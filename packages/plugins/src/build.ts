// What all adapters share.
import {
  type CompileOptions,
  type Compiler,
  type Language,
  readText,
  type Resolution,
  type Resolve,
  type Site,
  type TransformResult,
  wasTransformed,
} from '../../compiler/src/door.js'
import { strictErrors, unlessExcluded } from './exclusion.js'
import { selectFiles } from './file-matcher.js'
import { asWritten, type Findings, findingsIn, leftAlone } from './findings.js'
import type { PluginOptions } from './options.js'

export interface Request {
  readonly language?: Language | undefined
  /** What generated code imports its helpers from, if not from the package. */
  readonly helpers?: string | undefined
  readonly skipsMap?: boolean
  readonly measuresCoverage?: boolean
  /** Whether the code is the file's own text, which then need not be read again. */
  readonly isAsWritten?: boolean
  /** Of the file's text, the code that this module was made from, at the same positions. By default, all of it. */
  readonly writtenPart?: ((text: string) => string) | undefined
  /** The bundler's own resolver. */
  readonly resolve: Resolve<Promise<Resolution>>
}

export interface Verdict {
  /** The sites that fail the build. */
  readonly errors: Site[]
  /** The text that the sites' lines and columns count in. */
  readonly text: string
}

export interface Outcome extends TransformResult, Verdict {}

export interface Build {
  /** Whether anybody is told about the sites. */
  readonly isWatched: boolean
  includes(file: string): boolean
  /** Compiles and reports. */
  compile(code: string, file: string, request: Request): Promise<Outcome>
  /** Reports the sites of a module that got into the bundle without being compiled. */
  reportUnseen(code: string, file: string, language: Language | undefined, reason: string): Promise<Verdict>
}

export const mentionsLensmith = (code: string): boolean => code.includes('lensmith')

const withoutBom = (text: string): string => text.replace(/^\ufeff/, '')

export function startBuild(options: PluginOptions, root: string, compiler: Compiler): Build {
  const { includes, excludes } = selectFiles(options, root)
  const isWatched = options.report !== undefined || options.strict === true

  async function placed(received: Findings, file: string, how: CompileOptions & Request): Promise<Findings> {
    const text = isWatched && mentionsLensmith(received.text) ? readText(file) : undefined
    if (text === undefined || withoutBom(text) === withoutBom(received.text)) return received
    return asWritten(
      received,
      findingsIn(
        await compiler(how.writtenPart?.(text) ?? text, file, { resolve: how.resolve, cacheAs: how.cacheAs }),
        text,
      ),
    )
  }

  function report({ sites, unwaived, text }: Findings): Verdict {
    if (sites.length > 0) options.report?.(sites)
    return { text, errors: options.strict ? strictErrors(unwaived) : [] }
  }

  return {
    isWatched,
    includes,
    async compile(source, file, request) {
      const how: CompileOptions & Request = {
        ...request,
        cacheAs: options.cache === false ? undefined : 'bundler',
        async resolve(specifier, importer, kind) {
          // The bundler will meet the same import, and give its usual message.
          const found = await request.resolve(specifier, importer, kind).catch(() => undefined)
          return unlessExcluded(found, excludes)
        },
      }
      const compilation = await compiler(source, file, { ...how, markConstants: true })
      const received = findingsIn(compilation, source)
      const findings = request.isAsWritten ? received : await placed(received, file, how)
      const { code, map, dependencies } = compilation
      return { code, map, dependencies, sites: findings.sites, ...report(findings) }
    },
    async reportUnseen(source, file, language, reason) {
      const findings = findingsIn(await compiler(source, file, { language }), source)
      return report(wasTransformed(file) ? findings : leftAlone(findings, reason))
    },
  }
}
