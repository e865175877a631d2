// The phases that one module goes through.
import { isUtf8 } from 'node:buffer'
import { skipsCountedCode } from './coverage.js'
import { type Resolved, resolveLens } from './lenses/resolve-lens.js'
import { type ResolvedSite, resolveSite } from './lenses/resolve-site.js'
import type { ModuleCache } from './modules/module-cache.js'
import { settled, type Waiting } from './modules/pending.js'
import { notUtf8, Project } from './modules/project.js'
import { typeScriptResolver } from './modules/typescript-resolver.js'
import { findReExports } from './re-exports.js'
import { readBytes } from './read-bytes.js'
import { markConstants } from './rewrite/constants.js'
import { dropUnusedJit, rewriteCompile } from './rewrite/lens-value.js'
import { Output } from './rewrite/output.js'
import { rewriteSite } from './rewrite/site.js'
import { fuseUpdate } from './rewrite/update.js'
import {
  describeSite,
  findCalls,
  findCompiles,
  type Finding,
  findUpdates,
  isWaived,
  obstacleTo,
} from './sites.js'
import { parseModule } from './syntax/module.js'
import type { ts } from './syntax/typescript.js'
import type { Compilation, CompileOptions } from './types.js'
import { orUnsure, Unsure } from './unsure.js'

export function untouched(code: string): Compilation {
  return { code, map: null, sites: [], dependencies: [], unwaived: [] }
}

/** Decoding has put U+FFFD in place of the bytes that are not UTF-8. */
function isMisread(code: string, file: string): boolean {
  const bytes = code.includes('\ufffd') && readBytes(file)
  return bytes ? !isUtf8(bytes) : false
}

/** Carries out each `compile(lens)` that it can. The others stay as they are, and nobody is told. */
function* compileValues(project: Project, output: Output): Waiting<void> {
  const { module } = output
  const rewritten: ts.CallExpression[] = []
  for (const call of findCompiles(module)) {
    const variants = yield* settled(() => resolveLens(call.arguments[0]!, module, project, true))
    // An argument that has no value yet is for `compile` itself to refuse.
    if (variants instanceof Unsure || variants[0]!.early.length > 0) continue
    if (!orUnsure(() => rewriteCompile(call, variants, output))) rewritten.push(call)
  }
  dropUnusedJit(rewritten, output)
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
  const resolved: ResolvedSite[] = []
  const left = new Map<ts.Node, Unsure>()
  const skipsCounted = (variant: Resolved): boolean => skipsCountedCode(variant, module)
  for (const call of calls) {
    const site =
      misread ?? obstacleTo(call, module) ?? (yield* settled(() => resolveSite(call, module, project)))
    if (site instanceof Unsure) left.set(call.node, site)
    else if (!(options.measuresCoverage && site.variants.some(skipsCounted))) resolved.push(site)
  }

  const fusable = new Map(resolved.flatMap(site => (site.variants.length > 1 ? [] : [[site.node, site]])))
  const fused = new Set(findUpdates(module).flatMap(update => fuseUpdate(update, fusable, output)))
  for (const site of resolved) {
    const unsure = !fused.has(site) && orUnsure(() => rewriteSite(site, output))
    if (unsure) left.set(site.node, unsure)
  }
  if (!misread) yield* compileValues(project, output)
  if (!misread && !options.measuresCoverage && (options.markConstants || output.isChanged))
    yield* markConstants(project, output)

  const findings: Finding[] = [
    ...calls.map(({ verb, node, callee }) => ({
      verb,
      node,
      start: callee.getStart(),
      unsure: left.get(node),
    })),
    ...findReExports(module),
  ].sort((a, b) => a.start - b.start)
  const sites = findings.map(finding => describeSite(finding, module))
  const unwaived = sites.filter((site, i) => !site.compiled && !isWaived(findings[i]!, module))
  const result = output.finish(options.skipsMap, options.measuresCoverage)
  return { ...result, sites, unwaived, dependencies: [...project.dependencies] }
}
