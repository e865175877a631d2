import type { Resolve } from './modules/resolution.js'

/**
 * The syntax that a file is read as.
 *
 * @example
 * await transform(script, 'App.vue', { language: 'ts' })
 */
export type Language = 'js' | 'jsx' | 'ts' | 'tsx'

/**
 * One call of a verb, and what became of it.
 *
 * @example
 * const report = (sites: Site[]) => sites.filter(site => !site.compiled).forEach(site => console.warn(site.reason))
 */
export interface Site {
  readonly file: string
  /** From 1. */
  readonly line: number
  /** From 1, in UTF-16 units. */
  readonly column: number
  readonly verb: string
  readonly compiled: boolean
  /** Why the site was left to the runtime, and how to mend that. */
  readonly reason?: string
}

/**
 * The options of `transform`.
 *
 * @example
 * await transform(code, file, { resolve: async (specifier, importer) => myBundler.resolve(specifier, importer) })
 */
export interface TransformOptions {
  /** By default, what the file's extension says. A `.vue` or `.svelte` file is then read as a whole component. */
  readonly language?: Language | undefined
  /**
   * The path of the file that an import means, or `undefined` if that is not certain.
   * By default, files and `paths` are resolved as TypeScript would under the nearest tsconfig.json, and packages as Node would.
   */
  readonly resolve?:
    ((specifier: string, importer: string) => string | undefined | Promise<string | undefined>) | undefined
}

/**
 * A version 3 source map.
 *
 * @example
 * if (result.map) await writeFile('out.js.map', JSON.stringify(result.map))
 */
export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

/**
 * What `transform` gives.
 *
 * @example
 * const { code, map, sites, dependencies }: TransformResult = await transform(source, file)
 */
export interface TransformResult {
  /** The input itself if nothing was rewritten. */
  readonly code: string
  /** `null` if nothing was rewritten. */
  readonly map: SourceMap | null
  readonly sites: Site[]
  /** The other files that the result was made from. When one changes, transform again. */
  readonly dependencies: string[]
}

/**
 * The options of `transformSync`.
 *
 * @example
 * transformSync(code, file, { resolve: (specifier, importer) => createRequire(importer).resolve(specifier) })
 */
export interface TransformSyncOptions extends TransformOptions {
  readonly resolve?: ((specifier: string, importer: string) => string | undefined) | undefined
}

export interface CompileOptions extends Omit<TransformOptions, 'resolve'> {
  readonly resolve?: Resolve | undefined
  /**
   * Keeps the result on disk for later processes. A caller that compiles one file in several forms gives each
   * form a name of its own, so that they do not displace each other.
   */
  readonly cacheAs?: string | undefined
  /** Keeps a coverage report as it would be without the compiler. */
  readonly measuresCoverage?: boolean | undefined
  /** Also rewrite a file without sites, so that a bundler can drop the lens constants that it exports. */
  readonly markConstants?: boolean
  /** Leaves the map of rewritten code empty, for a build that makes none. */
  readonly skipsMap?: boolean | undefined
  /** What an ES module imports the helpers of generated code from, in place of `lensmith/internal`. */
  readonly helpers?: string | undefined
}

export interface Compilation extends TransformResult {
  /** The sites left to the runtime without a `// lensmith-runtime` above them. These fail a strict build. */
  readonly unwaived: Site[]
  readonly hasSyntaxError?: boolean
}
