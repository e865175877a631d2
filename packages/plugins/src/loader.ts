import remapping from '@jridgewell/remapping'
import { createCompiler } from '../../compiler/src/door.js'
import { mentionsLensmith, startBuild } from './build.js'
import { manifestPath } from './bundled-helpers.js'
import type { LoaderContext } from './loader/context.js'
import { isInWorker, relayedSites, relaySites } from './loader/relay.js'
import { resolverOf } from './loader/resolver.js'
import { describe, isMissingParser, withoutStack } from './messages.js'
import { checkOptions } from './options.js'
import { asksForText, readingOf } from './reading.js'

export type { PluginOptions } from './options.js'

type Loaded = [code: string, map: unknown]

// A loader has no life cycle of its own to keep these in.
const compiler = createCompiler()
const askedForParser = new WeakSet<object>()

/** Generated code suits only the runtime of its own version, so an upgrade must outdate a cache on disk. */
const MANIFEST = manifestPath()

/** Whether the program gets the file's text or address, and does not run it. */
function isAsset({ resourceQuery = '', _module, loaders = [] }: LoaderContext): boolean {
  const isQuoted = loaders.some(({ path }) => /[\\/]raw-loader[\\/]/.test(path))
  return isQuoted || asksForText(resourceQuery) || Boolean(_module?.type?.startsWith('asset'))
}

async function load(context: LoaderContext, source: string, inputMap: unknown): Promise<Loaded> {
  const options = context.getOptions()
  checkOptions(options)
  const relayed = relayedSites(context)
  if (relayed) {
    options.report?.(relayed)
    context.cacheable(false)
    return ['', undefined]
  }
  if (!mentionsLensmith(source) || isAsset(context)) return [source, inputMap]
  const build = startBuild(options, context.rootContext, compiler)
  if (!build.includes(context.resourcePath)) return [source, inputMap]

  const { code, map, sites, errors, text, dependencies } = await build.compile(source, context.resourcePath, {
    language: readingOf(context.resourcePath, context.resourceQuery ?? '', source)?.language,
    resolve: resolverOf(context),
  })
  if (sites.length > 0 && isInWorker(context)) await relaySites(context, sites)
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
 * The loader for webpack, Rspack and Turbopack. It reads TypeScript and JSX, so it can run before or after their loader.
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
