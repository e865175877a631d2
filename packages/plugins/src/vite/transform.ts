import { excerpt, languageOf, type Site, type SourceMap } from '../../../compiler/src/door.js'
import type { Build, Outcome } from '../build.js'
import { describe, strictMessage } from '../messages.js'
import { asTransformInput, type Dependents } from './dependents.js'

export interface TransformContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>
  addWatchFile(file: string): void
  error(error: string | object, position?: { line: number; column: number }): never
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

/** An error ends the build, so the one error names every site of the file. */
function fail(context: TransformContext, { errors, text }: Outcome, source: string): never {
  const [first, ...others] = errors as [Site, ...Site[]]
  const lines = [strictMessage(first), ...others.map(site => describe(site, text))]
  const message = lines.join('\n')
  const position = { line: first.line, column: first.column - 1 }
  if (text === source) return context.error(message, position)
  return context.error({ message, loc: { file: first.file, ...position }, frame: excerpt(text, first) })
}

/** `dependents` is given under a dev server only. */
export async function transformModule(
  context: TransformContext,
  { source, id }: { source: string; id: string },
  build: Build,
  dependents: Dependents | undefined,
): Promise<Transformed | null> {
  const file = id.split('?', 1)[0]!
  // A script inside a component file has its language at the end of the query.
  const language = languageOf(id) ?? languageOf(file)
  if (!language || id.startsWith('\0') || !build.includes(file)) return null

  const outcome = await build.compile(source, file, {
    language,
    async resolve(specifier, importer) {
      const resolved = await context.resolve(specifier, importer)
      if (!resolved || resolved.external || resolved.id.includes('\0') || resolved.id.includes('?'))
        return undefined
      // Before the file is read, so that no edit can fall in between.
      dependents?.add(resolved.id, file)
      return resolved.id
    },
  })
  const { code, map, sites, errors, dependencies } = outcome
  for (const dependency of dependencies) {
    context.addWatchFile(dependency)
    if (dependents) context.addWatchFile(asTransformInput(dependency))
  }
  if (errors.length > 0) fail(context, outcome, source)
  const meta = { lensmith: {} }
  if (map) return { code, map, meta }
  return sites.length + dependencies.length > 0 ? { meta } : null
}
