import { createRequire } from 'node:module'
import { resolve } from 'node:path'

export interface UserConfig {
  readonly root?: string
  readonly optimizeDeps?: { readonly exclude?: readonly string[]; readonly noDiscovery?: boolean }
}

const HELPERS = 'lensmith/internal'

function isInstalledUnder(root: string): boolean {
  try {
    return /[\\/]node_modules[\\/]/.test(createRequire(resolve(root, 'index.js')).resolve(HELPERS))
  } catch {
    return false
  }
}

/**
 * Vite looks for packages to pre-bundle in the source as written, which does not import the helpers of
 * generated code. Coming upon them later, it would reload the page.
 */
export function prebundleHelpers({ root = '.', optimizeDeps }: UserConfig): object | undefined {
  const isWanted = !optimizeDeps?.noDiscovery && !optimizeDeps?.exclude?.includes('lensmith')
  return isWanted && isInstalledUnder(root) ? { optimizeDeps: { include: [HELPERS] } } : undefined
}
