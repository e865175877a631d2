// Resolves an import of JavaScript that Node will run later, in a process whose conditions (`node -C`) are unknown.
import { createRequire } from 'node:module'
import { isAbsolute } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { moduleResolve } from 'import-meta-resolve'
import { agreed, type ImportKind, NOT_A_SCRIPT, type Resolution } from './modules/resolution.js'

/** With a query, a file is loaded as another module, which a hook may have replaced. */
export function fileAt(url: URL): Resolution {
  return url.protocol !== 'file:' || url.search || url.hash ? NOT_A_SCRIPT : fileURLToPath(url)
}

/** As this process would `require` it. */
export function resolveRequire(specifier: string, importer: string | URL): Resolution {
  try {
    const found = createRequire(importer).resolve(specifier)
    return isAbsolute(found) ? found : NOT_A_SCRIPT
  } catch {
    return undefined
  }
}

/** Notes each condition that the resolver asks about and that has not been decided, and takes it as unset. */
class Conditions extends Set<string> {
  readonly undecided: string[] = []
  readonly #decided: ReadonlyMap<string, boolean>

  constructor(decided: ReadonlyMap<string, boolean>) {
    super()
    this.#decided = decided
  }

  override has(name: string): boolean {
    const isForTypes = /^types(@|$)/.test(name)
    if (!isForTypes && !this.#decided.has(name) && !this.undecided.includes(name)) this.undecided.push(name)
    return this.#decided.get(name) ?? false
  }
}

function resolveUnder(specifier: string, importer: string, conditions: Conditions): Resolution {
  try {
    return fileAt(moduleResolve(specifier, pathToFileURL(importer), conditions))
  } catch (error) {
    // A target that is missing here may be there in production.
    const { code, url } = error as { code?: string; url?: string }
    return code === 'ERR_MODULE_NOT_FOUND' && url ? fileAt(new URL(url)) : undefined
  }
}

/** The answer with no further condition set, and then those with each one that the packages on the way name. */
function candidates(specifier: string, importer: string, decided: Map<string, boolean>): Resolution[] {
  const conditions = new Conditions(decided)
  const found = [resolveUnder(specifier, importer, conditions)]
  for (const name of conditions.undecided) {
    found.push(...candidates(specifier, importer, new Map(decided).set(name, true)))
    decided.set(name, false)
  }
  return found
}

/** Where an import leads under each set of conditions. */
export function candidatesAsNode(specifier: string, importer: string, kind: ImportKind): Resolution[] {
  const known = { node: true, import: kind === 'import', require: kind === 'require' }
  const found = candidates(specifier, importer, new Map(Object.entries(known)))
  // Where no condition is in play, `require` has rules of its own, such as trying extensions.
  return kind === 'require' && found.length === 1 ? [resolveRequire(specifier, importer)] : found
}

export function resolveAsNode(specifier: string, importer: string, kind: ImportKind): Resolution {
  return agreed(
    candidatesAsNode(specifier, importer, kind),
    'the conditions that Node is started with',
    'Import the lens from an entry that has one target, or use lensmith/register, which asks the running Node',
  )
}
