// Runs the phases, for a resolver that may answer later and for one that must answer at once.
import { withDiskCache } from './cache/disk-cache.js'
import { compileModule, untouched } from './compile-module.js'
import { ModuleCache } from './modules/module-cache.js'
import type { Waiting } from './modules/pending.js'
import { loadParser } from './syntax/typescript.js'
import type { Compilation, CompileOptions } from './types.js'

export type Compiler = (code: string, file: string, options: CompileOptions) => Promise<Compilation>
export type SyncCompiler = (code: string, file: string, options: CompileOptions) => Compilation

function compileAnew(
  code: string,
  file: string,
  options: CompileOptions,
  cache: ModuleCache,
): Waiting<Compilation> {
  loadParser()
  return compileModule(code, file, options, cache)
}

function* compile(
  code: string,
  file: string,
  options: CompileOptions,
  cache: ModuleCache,
): Waiting<Compilation> {
  if (!/['"]lensmith(\/jsonpath|\/jit)?['"]/.test(code)) return untouched(code)
  return yield* withDiskCache(code, file, options, cache, compileAnew)
}

/** A compiler parses a lens module once for all the files that import it, for as long as its text stays the same. */
export function createCompiler(): Compiler {
  const cache = new ModuleCache()
  return async (code, file, options) => {
    const phases = compile(code, file, options, cache)
    for (let step = phases.next(); ; step = phases.next()) {
      if (step.done) return step.value
      await step.value
    }
  }
}

/** As `createCompiler`, for a resolver that returns no promise. */
export function createSyncCompiler(): SyncCompiler {
  const cache = new ModuleCache()
  return (code, file, options) => {
    const step = compile(code, file, options, cache).next()
    if (step.done) return step.value
    // Nobody awaits it, and a rejection must not bring the process down.
    step.value.catch(() => {})
    throw new TypeError(
      'transformSync: resolve must be synchronous, but it returned a promise. Use transform.',
    )
  }
}
