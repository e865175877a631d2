import { createRequire } from 'node:module'
import { isAbsolute } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { moduleResolve } from 'import-meta-resolve'

function attempt(resolve: () => string): string[] {
  try {
    return [resolve()].filter(isAbsolute)
  } catch {
    return []
  }
}

/** Resolves an import of JavaScript that Node will run. It is unsure where `import` and `require` differ. */
export function resolveAsNode(specifier: string, importer: string): string | undefined {
  const required = attempt(() => createRequire(importer).resolve(specifier))
  const imported = attempt(() => {
    const url = moduleResolve(specifier, pathToFileURL(importer))
    // With a query, the file is loaded as another module.
    return url.search || url.hash ? url.href : fileURLToPath(url)
  })
  const found = new Set([...required, ...imported])
  return found.size === 1 ? [...found][0] : undefined
}
