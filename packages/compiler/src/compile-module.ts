// The phases that one module goes through.
import { isUtf8 } from 'node:buffer'
import { type ResolvedSite, resolveSite } from './lenses/resolve-site.js'
import type { ModuleCache } from './modules/module-cache.js'
import { settled, type Waiting } from './modules/pending.js'
import { notUtf8, Project, readBytes } from './modules/project.js'
import { typeScriptResolver } from './modules/typescript-resolver.js'
import { markConstants } from './rewrite/constants.js'
import { Output } from './rewrite/output.js'
import { rewriteSite } from './rewrite/site.js'
import { fuseUpdate } from './rewrite/update.js'
import { type Call, describeSite, findCalls, findUpdates, isWaived, obstacleTo } from './sites.js'
import { parseModule } from './syntax/module.js'
import type { ts } from './syntax/typescript.js'
import type { Compilation, CompileOptions, Site } from './types.js'
import { Unsure } from './unsure.js'

export function untouched(code: string): Compilation {
  return { code, map: null, sites: [], dependencies: [], unwaived: [] }
}

/** Decoding has put U+FFFD in place of the bytes that are not UTF-8. */
function isMisread(code: string, file: string): boolean {
  const bytes = code.includes('\ufffd') && readBytes(file)
  return bytes ? !isUtf8(bytes) : false
}

export function* compileModule(
  code: string,
  file: string,
  options: CompileOptions,
  cache: ModuleCache,
): Waiting<Compilation> {
  const module = parseModule(code, file, options.language)
  // The bundler reports a syntax error better than we could.
  if ('fault' in module) return { ...untouched(code), hasSyntaxError: true }
  const project = new Project(module, options.resolve ?? typeScriptResolver(), cache)
  const output = new Output(module, options.helpers)
  const misread = isMisread(code, file) ? notUtf8(file) : undefined

  const calls = findCalls(module)
  const resolved = new Map<ts.Node, ResolvedSite>()
  const left = new Map<ts.Node, Unsure | undefined>()
  for (const call of calls) {
    const site =
      misread ?? obstacleTo(call, module) ?? (yield* settled(() => resolveSite(call, module, project)))
    if (site instanceof Unsure) left.set(call.node, site)
    else resolved.set(call.node, site)
  }

  const fused = new Set(findUpdates(module).flatMap(update => fuseUpdate(update, resolved, output)))
  for (const site of resolved.values()) if (!fused.has(site)) left.set(site.node, rewriteSite(site, output))
  if (!misread && (options.markConstants || output.isChanged)) yield* markConstants(project, output)

  const sites = calls.map(call => describeSite(call, module, left.get(call.node)))
  const isUnwaived = (site: Site, call: Call): boolean => !site.compiled && !isWaived(call, module)
  const unwaived = sites.filter((site, i) => isUnwaived(site, calls[i]!))
  return { ...output.finish(options.skipsMap), sites, unwaived, dependencies: [...project.dependencies] }
}
