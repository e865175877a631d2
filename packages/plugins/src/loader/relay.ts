// thread-loader sends the options to its workers as JSON, which drops `report` without a trace. So a worker has
// the main process run this loader once more, with the real options, on a request that only carries the sites.
import type { Site } from '../../../compiler/src/door.js'
import { manifestPath } from '../bundled-helpers.js'
import type { LoaderContext } from './context.js'

const QUERY = '?lensmith-sites='

const LOST =
  'lensmith runs in a worker that cannot reach the options as they were written, so a `report` among them is never called. To have it called, run lensmith/loader outside the worker.'

let hasWarned = false

/** Only options that were written as an object have a name, and only those can hold a function. */
export function isInWorker(context: LoaderContext): boolean {
  return !context._compilation?.hooks && Boolean(context.loaders?.[context.loaderIndex]?.ident)
}

export async function relaySites(context: LoaderContext, sites: Site[]): Promise<void> {
  const { path, ident } = context.loaders![context.loaderIndex]!
  const message = Buffer.from(JSON.stringify(sites)).toString('base64url')
  // Under a name that is taken neither for JSON nor for an external package.
  const request = `./sites.js!=!!!${path}??${ident}!${manifestPath()}${QUERY}${message}`
  try {
    await context.importModule!(request, {})
  } catch (cause) {
    if (!hasWarned) context.emitWarning(new Error(LOST, { cause }))
    hasWarned = true
  }
}

export function relayedSites({ resourceQuery = '' }: LoaderContext): Site[] | undefined {
  if (!resourceQuery.startsWith(QUERY)) return undefined
  return JSON.parse(Buffer.from(resourceQuery.slice(QUERY.length), 'base64url').toString())
}
