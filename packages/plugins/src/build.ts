// What all adapters share.
import { type Compilation, createCompiler } from '../../compiler/src/compiler.js'
import type { Site, TransformOptions } from '../../compiler/src/types.js'
import { fileFilter, type PluginOptions } from './options.js'

export interface Build {
  includes(file: string): boolean
  /** Compiles and reports. `errors` are the sites that fail the build. */
  compile(code: string, file: string, how: TransformOptions): Promise<Compilation & { errors: Site[] }>
}

export function startBuild(options: PluginOptions, compiler = createCompiler()): Build {
  return {
    includes: fileFilter(options),
    async compile(code, file, how) {
      const result = await compiler(code, file, { ...how, markConstants: true })
      if (result.sites.length > 0) options.report?.(result.sites)
      return { ...result, errors: options.strict ? result.unwaived : [] }
    },
  }
}

export function strictMessage({ verb, reason }: Site): string {
  return `This ${verb}() is left to the runtime. ${reason} To allow it, put // lensmith-runtime on the line above.`
}
