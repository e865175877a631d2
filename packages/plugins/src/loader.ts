import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import remapping from '@jridgewell/remapping'
import { createCompiler } from '../../compiler/src/door.js'
import { mentionsLensmith, startBuild } from './build.js'
import { describe, isMissingParser, withoutStack } from './messages.js'
import { checkOptions, type PluginOptions } from './options.js'

export type { PluginOptions } from './options.js'

/** The part of the loader API that is used. webpack and Rspack both have it. */
interface LoaderContext {
  readonly resourcePath: string
  readonly rootContext: string
  /** Missing where loaders run in a worker. */
  readonly _compilation?: object
  async(): (error: Error | null, code?: string, map?: unknown) => void
  cacheable(flag: boolean): void
  getOptions(): PluginOptions
  getResolve(options: object): (folder: string, request: string) => Promise<string | false | undefined>
  addDependency(file: string): void
  emitError(error: Error): void
}

type Loaded = [code: string, map: unknown]

// A loader has no life cycle of its own to keep these in.
const compiler = createCompiler()
const askedForParser = new WeakSet<object>()

/** Generated code suits only the runtime of its own version, so an upgrade must outdate a cache on disk. */
const MANIFEST = createRequire(import.meta.url).resolve('lensmith/package.json')

async function load(context: LoaderContext, source: string, inputMap: unknown): Promise<Loaded> {
  const options = context.getOptions()
  checkOptions(options)
  if (!mentionsLensmith(source)) return [source, inputMap]
  const build = startBuild(options, context.rootContext, compiler)
  if (!build.includes(context.resourcePath)) return [source, inputMap]

  const resolve = context.getResolve({ dependencyType: 'esm' })
  const { code, map, errors, text, dependencies } = await build.compile(source, context.resourcePath, {
    // The resolvers escape a `#` that is part of a path.
    resolve: async (specifier, importer) =>
      ((await resolve(dirname(importer), specifier)) || undefined)?.replace(/[\0\u200b]#/g, '#'),
  })
  for (const dependency of dependencies) context.addDependency(dependency)
  for (const site of errors) context.emitError(withoutStack(describe(site, text)))

  if (!map) return [source, inputMap]
  context.addDependency(MANIFEST)
  return [code, inputMap ? { ...remapping([map, inputMap] as never, () => null) } : map]
}

function askForParser(context: LoaderContext, message: string): void {
  const compilation = context._compilation ?? context
  if (!askedForParser.has(compilation)) context.emitError(withoutStack(message))
  askedForParser.add(compilation)
  context.cacheable(false)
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
  load(context, source, inputMap).then(
    ([code, map]) => done(null, code, map),
    (error: Error) => {
      if (!isMissingParser(error)) return done(error)
      askForParser(context, error.message)
      done(null, source, inputMap)
    },
  )
}
