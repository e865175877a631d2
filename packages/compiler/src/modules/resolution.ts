// What the compiler asks of a resolver, and what it may be told.

/** A package may give each a file of its own. */
export type ImportKind = 'import' | 'require'

/** Why no lens can be read through an import. */
export interface Refusal {
  /** Follows the specifier: `"./lenses" is external`. */
  readonly problem: string
  readonly remedy: string
}

/** The path of the file that will run, `undefined` if there is none, or a refusal. */
export type Resolution = string | undefined | Refusal

export type Resolve<Answer = Resolution | Promise<Resolution>> = (
  specifier: string,
  importer: string,
  kind: ImportKind,
) => Answer

export const isRefusal = (resolution: Resolution): resolution is Refusal =>
  typeof resolution === 'object' && resolution !== null

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier)

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

export const NOT_FOUND: Refusal = {
  problem: 'leads to no file that the resolver can find',
  remedy:
    'If it is an alias, as from `paths` in tsconfig.json, import the file by a relative path, or have the alias resolved or rewritten before lensmith runs',
}

export const EXCLUDED: Refusal = {
  problem: 'leads to a file in `exclude`, from which no lens is read',
  remedy: 'Take it out of `exclude` to have this call compiled',
}

export const EXTERNAL: Refusal = {
  problem: 'is external, so the build cannot know which file will run',
  remedy: 'Bundle it, or define the lens in a module that is bundled',
}

export const INSTALLED: Refusal = {
  problem: 'is a package in node_modules, from which no lens is read',
  remedy: 'Define the lens in this project, or speed it up at run time with compile() from lensmith/jit',
}

export const NOT_A_SCRIPT: Refusal = {
  problem:
    'is not loaded as a plain script from disk: it is virtual, has a query, or is another kind of file',
  remedy: 'Define the lens in a script, and import that without a query',
}

/** The one file that all of `candidates` lead to. A candidate that finds nothing would fail to run, and does not count. */
export function agreed(candidates: readonly Resolution[], dependsOn: string, remedy: string): Resolution {
  const files = [...new Set(candidates.filter(candidate => typeof candidate === 'string'))]
  if (files.length < 2) return candidates.find(isRefusal) ?? files[0]
  return { problem: `leads to ${files.join(' or ')}, depending on ${dependsOn}`, remedy }
}

/** For an `import` that some later step may turn into a `require`. */
export const ofEitherKind = (imported: Resolution, required: Resolution): Resolution =>
  agreed(
    [imported, required],
    'whether a later step turns the import into a require()',
    'Run lensmith after that step, or give both one target',
  )
