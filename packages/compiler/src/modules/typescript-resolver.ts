import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { resolveAsNode } from '../node-resolver.js'
import { ts } from '../syntax/typescript.js'
import { isRefusal, isRelative, type Resolution, type Resolve } from './resolution.js'

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false

const HOST = {
  useCaseSensitiveFileNames: true,
  // A declaration file says nothing of the code beside it.
  fileExists: (path: string): boolean => !/\.d\.[cm]?ts$/.test(path) && existsSync(path) && isFile(path),
  readFile: (path: string): string | undefined => (existsSync(path) ? readFileSync(path, 'utf8') : undefined),
  realpath: (path: string): string => realpathSync(path),
  readDirectory: (): string[] => [],
}

function readConfig(file: string, host: ts.ParseConfigHost): ts.ParsedCommandLine {
  return ts.parseJsonConfigFileContent(
    ts.readConfigFile(file, HOST.readFile).config ?? {},
    host,
    dirname(file),
    undefined,
    file,
  )
}

/** A tsconfig.json may only refer to others, as Vite's templates do. The one that lists the importer then applies. */
function projectOptions(importer: string): ts.CompilerOptions {
  const find = (name: string): string | undefined =>
    ts.findConfigFile(dirname(importer), HOST.fileExists, name)
  const file = find('tsconfig.json') ?? find('jsconfig.json')
  if (!file) return {}
  const { options, projectReferences = [] } = readConfig(file, HOST)
  if (options.paths) return options
  const referred = projectReferences.map(reference =>
    readConfig(ts.resolveProjectReferencePath(reference), ts.sys),
  )
  return (
    referred.find(({ fileNames }) => fileNames.some(name => resolve(name) === importer))?.options ?? options
  )
}

function compilerOptionsFor(importer: string): ts.CompilerOptions {
  return {
    ...projectOptions(importer),
    allowJs: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
}

function isAlias(specifier: string, { paths = {} }: ts.CompilerOptions): boolean {
  return Object.keys(paths).some(pattern => {
    const [start, end] = pattern.split('*') as [string, string?]
    return end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end)
  })
}

/** Resolves imports where there is no bundler to ask. */
export function typeScriptResolver(): Resolve<Resolution> {
  return (specifier, importer, kind) => {
    const from = resolve(importer)
    // At run time, a file that exists under the very name wins over its TypeScript twin.
    const named = resolve(dirname(from), specifier)
    if (specifier.startsWith('.') && HOST.fileExists(named)) return HOST.realpath(named)
    const options = compilerOptionsFor(from)
    // TypeScript would follow a package's `types`, which is not what runs.
    const run =
      isRelative(specifier) || isAlias(specifier, options) ? undefined : resolveAsNode(specifier, from, kind)
    if (run && (isRefusal(run) || HOST.fileExists(run))) return run
    const { resolvedModule } = ts.resolveModuleName(specifier, from, options, HOST)
    return resolvedModule && HOST.realpath(resolvedModule.resolvedFileName)
  }
}
