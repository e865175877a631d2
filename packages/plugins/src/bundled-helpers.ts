// Generated code suits only the helpers of its own version. A bundle that leaves lensmith external will meet
// other versions, so it takes the helpers with it.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** It looks like a path and does not name the package, so that no rule for externals takes it. */
export const BUNDLED_HELPERS = '/@lens-helpers.js'

export const IS_BUNDLED_HELPERS = /^\/@lens-helpers\.js$/

export const manifestPath = (): string => createRequire(import.meta.url).resolve('lensmith/package.json')

export const readHelpers = (): Promise<string> =>
  readFile(join(dirname(manifestPath()), 'dist/internal.standalone.js'), 'utf8')
