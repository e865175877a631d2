// The part of the compiler that is always loaded. The parser takes half a second, so it waits for first need.
import type { Site, TransformOptions, TransformResult } from './types.js'

export interface CompileOptions extends TransformOptions {
  /** Also rewrite a file without sites, so that a bundler can drop the lens constants that it exports. */
  readonly markConstants?: boolean
}

export interface Compilation extends TransformResult {
  /** The sites left to the runtime without a `// lensmith-runtime` above them. These fail a strict build. */
  readonly unwaived: Site[]
  readonly hasSyntaxError?: boolean
}

export type Compiler = (code: string, file: string, options: CompileOptions) => Promise<Compilation>

export function untouched(code: string): Compilation {
  return { code, map: null, sites: [], dependencies: [], unwaived: [] }
}

async function loadParser(): Promise<typeof import('./compile-module.js')> {
  try {
    return await import('./compile-module.js')
  } catch (error) {
    if (!(error instanceof Error) || !/Cannot find (package|module) .ts-morph/.test(error.message))
      throw error
    const missing = new Error(
      'The lensmith compiler needs ts-morph. Install it: npm install --save-dev ts-morph',
    )
    missing.stack = missing.message
    throw missing
  }
}

/** A compiler parses a lens module once for all the files that import it, for as long as its text stays the same. */
export function createCompiler(): Compiler {
  let loaded: Promise<Compiler> | undefined
  return async (code, file, options) => {
    if (!/['"]lensmith(\/jsonpath)?['"]/.test(code)) return untouched(code)
    loaded ??= loadParser().then(({ moduleCompiler }) => moduleCompiler())
    return (await loaded)(code, file, options)
  }
}
