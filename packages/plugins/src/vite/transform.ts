import { excerpt, languageOf, resolveAsNode, type Site, type SourceMap } from '../../../compiler/src/door.js'
import type { Build, Verdict } from '../build.js'
import { BUNDLED_HELPERS } from '../bundled-helpers.js'
import { describe, strictMessage } from '../messages.js'
import { readingOf } from '../reading.js'
import { asTransformInput, type Dependents } from './dependents.js'
import type { ResolveContext, Resolver } from './resolver.js'

export interface TransformContext extends ResolveContext {
  addWatchFile(file: string): void
  error(error: string | object, position?: { line: number; column: number }): never
}

export interface Session {
  build: Build
  readonly resolver: Resolver
  /** The files whose sites were reported when they were last transformed. */
  readonly seen: Set<string>
  /** Under a dev server only. */
  dependents?: Dependents
  /** Under Vitest only. */
  measuresCoverage?: boolean
}

interface Module {
  readonly source: string
  readonly id: string
}

/** Rollup stores this in its cache, where the module's final code may no longer mention lensmith. */
export interface Meta {
  readonly lensmith?: object
}

export interface Transformed {
  readonly code?: string
  readonly map?: SourceMap
  readonly meta: Meta
}

const MADE_LATER =
  'Another plugin made this code, and lensmith was not given it. Move the call into a script or component that imports the verb itself, or exclude the file.'

function splitId(id: string): [file: string, query: string] {
  const [file] = id.split('?', 1) as [string]
  return [file, id.slice(file.length)]
}

/** An error ends the build, so the one error names every site of the file. */
function fail(context: TransformContext, { errors, text }: Verdict, source?: string): never {
  const [first, ...others] = errors as [Site, ...Site[]]
  const lines = [strictMessage(first), ...others.map(site => describe(site, text))]
  const message = lines.join('\n')
  const position = { line: first.line, column: first.column - 1 }
  if (text === source) return context.error(message, position)
  return context.error({ message, loc: { file: first.file, ...position }, frame: excerpt(text, first) })
}

export async function transformModule(
  context: TransformContext,
  { source, id }: Module,
  { build, resolver, seen, dependents, measuresCoverage }: Session,
): Promise<Transformed | null> {
  const [file, query] = splitId(id)
  const reading = readingOf(file, query, source)
  if (!reading || id.startsWith('\0') || !build.includes(file)) return null
  // A part of a component that was compiled as a whole.
  if (reading.isPart && seen.has(file)) return null

  const outcome = await build.compile(source, file, {
    language: reading.language,
    writtenPart: reading.writtenPart,
    measuresCoverage,
    helpers: !dependents && (await resolver.leavesLensmithOut(context, file)) ? BUNDLED_HELPERS : undefined,
    async resolve(specifier, importer, kind) {
      // A dev server leaves `require` to Node.
      const found =
        dependents && kind === 'require'
          ? resolveAsNode(specifier, importer, kind)
          : await resolver.fileOf(context, specifier, importer, kind)
      // Before the file is read, so that no edit can fall in between.
      if (typeof found === 'string') dependents?.add(found, file)
      return found
    },
  })
  const { code, map, sites, errors, dependencies } = outcome
  if (sites.length > 0 && !reading.isPart) seen.add(file)
  else seen.delete(file)
  for (const dependency of dependencies) {
    context.addWatchFile(dependency)
    if (dependents) context.addWatchFile(asTransformInput(dependency))
  }
  if (errors.length > 0) fail(context, outcome, source)
  const meta = { lensmith: {} }
  if (map) return { code, map, meta }
  return sites.length + dependencies.length > 0 ? { meta } : null
}

/** For a module's final code, in which other plugins may have put calls: a virtual module, MDX, an added import. */
export async function checkUnseen(
  context: TransformContext,
  { source, id, meta }: Module & { readonly meta: Meta },
  { build, seen }: Session,
): Promise<void> {
  const [file] = splitId(id.replace(/^\0/, ''))
  if (meta.lensmith || seen.has(file) || !build.includes(file)) return
  const verdict = await build.reportUnseen(source, file, languageOf(file) ?? 'js', MADE_LATER)
  if (verdict.errors.length > 0) fail(context, verdict)
}
