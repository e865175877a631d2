import { createRequire } from 'node:module'
import { resolve } from 'node:path'

export interface Environment {
  readonly consumer?: string
  readonly optimizeDeps?: {
    readonly include?: readonly string[]
    readonly exclude?: readonly string[]
    readonly noDiscovery?: boolean
  }
}

export interface UserConfig extends Environment {
  readonly root?: string
}

const HELPERS = 'lensmith/internal'

function isInstalledUnder(root: string): boolean {
  try {
    return /[\\/]node_modules[\\/]/.test(createRequire(resolve(root, 'index.js')).resolve(HELPERS))
  } catch {
    return false
  }
}

function prebundlesLensmith(name: string, { consumer, optimizeDeps = {} }: Environment): boolean {
  const { include = [], exclude = [], noDiscovery = (consumer ?? name) !== 'client' } = optimizeDeps
  return !exclude.includes('lensmith') && (!noDiscovery || include.includes('lensmith'))
}

/**
 * Vite looks for packages to pre-bundle in the source as written, which does not import the helpers of
 * generated code. Coming upon them later, it would reload the page or the server's modules.
 */
export function prebundleHelpers(name: string, environment: Environment, root: string): object | undefined {
  const isWanted =
    prebundlesLensmith(name, environment) && !environment.optimizeDeps?.include?.includes(HELPERS)
  return isWanted && isInstalledUnder(root) ? { optimizeDeps: { include: [HELPERS] } } : undefined
}
