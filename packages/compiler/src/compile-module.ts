import { type Compilation, type CompileOptions, type Compiler, untouched } from './compiler.js'
import { resolveLens } from './lenses/resolve-lens.js'
import { Imports } from './lenses/imports.js'
import { Unsure } from './lenses/unsure.js'
import { ModuleCache } from './module-cache.js'
import { releaseConstants } from './rewrite/constants.js'
import { Output } from './rewrite/output.js'
import { rewriteSite } from './rewrite/site.js'
import { describeSite, findCalls, isWaived } from './sites.js'
import { parseModule } from './syntax/module.js'
import type { Site } from './types.js'
import { typeScriptResolver } from './typescript-resolver.js'

async function compileModule(
  code: string,
  file: string,
  options: CompileOptions,
  cache: ModuleCache,
): Promise<Compilation> {
  const module = parseModule(code, file, options.language)
  // The bundler reports a syntax error better than we could.
  if (!module) return { ...untouched(code), hasSyntaxError: true }

  const imports = new Imports(module, options.resolve ?? typeScriptResolver(), cache)
  const output = new Output(module)
  const sites: Site[] = []
  const unwaived: Site[] = []

  for (const call of findCalls(module)) {
    const lens = await resolveLens(call, module, imports)
    const unsure = lens instanceof Unsure ? lens : rewriteSite(call, lens, output)
    const site = describeSite(call, module, unsure)
    sites.push(site)
    if (unsure && !isWaived(call, module)) unwaived.push(site)
  }
  if (options.markConstants || output.isChanged) await releaseConstants(module, imports, output)

  return { ...output.finish(), sites, unwaived, dependencies: [...imports.dependencies] }
}

export function moduleCompiler(): Compiler {
  const cache = new ModuleCache()
  return (code, file, options) => compileModule(code, file, options, cache)
}
