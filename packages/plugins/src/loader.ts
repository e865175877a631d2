import { dirname } from 'node:path'
import remapping from '@jridgewell/remapping'
import { createCompiler } from '../../compiler/src/compiler.js'
import { excerpt } from '../../compiler/src/excerpt.js'
import { startBuild, strictMessage } from './build.js'
import type { PluginOptions } from './options.js'

export type { PluginOptions } from './options.js'

/** The part of the loader API that is used. webpack and Rspack both have it. */
interface LoaderContext {
  readonly resourcePath: string
  async(): (error: Error | null, code?: string, map?: unknown) => void
  getOptions(): PluginOptions
  getResolve(options: object): (folder: string, request: string) => Promise<string | false | undefined>
  addDependency(file: string): void
  emitError(error: Error): void
}

// A loader has no life cycle of its own to keep this in.
const compiler = createCompiler()

async function load(
  context: LoaderContext,
  source: string,
  inputMap: unknown,
): Promise<[code: string, map: unknown]> {
  const { includes, compile } = startBuild(context.getOptions(), compiler)
  const file = context.resourcePath
  if (!includes(file)) return [source, inputMap]

  const resolve = context.getResolve({ dependencyType: 'esm' })
  const { code, map, errors, dependencies } = await compile(source, file, {
    resolve: async (specifier, importer) =>
      (await resolve(dirname(importer), specifier).catch(() => undefined)) || undefined,
  })
  for (const dependency of dependencies) context.addDependency(dependency)
  for (const site of errors) {
    const error = new Error(
      `${file}:${site.line}:${site.column}: ${strictMessage(site)}\n${excerpt(source, site)}`,
    )
    context.emitError(Object.assign(error, { stack: '' }))
  }

  if (!map) return [source, inputMap]
  return [code, inputMap ? { ...remapping([map, inputMap] as never, () => null) } : map]
}

/**
 * The loader for webpack and Rspack. It reads TypeScript and JSX, so it can run before or after their loader.
 *
 * @example
 * const rule = { test: /\.[cm]?[jt]sx?$/, loader: 'lensmith/loader', options: { strict: true } }
 */
export default function lensmithLoader(this: unknown, source: string, inputMap?: unknown): void {
  const context = this as LoaderContext
  const done = context.async()
  load(context, source, inputMap).then(([code, map]) => done(null, code, map), done)
}
