import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { ts } from 'ts-morph'

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false

const HOST = {
  useCaseSensitiveFileNames: true,
  // A declaration file says nothing of the code beside it.
  fileExists: (path: string): boolean => !/\.d\.[cm]?ts$/.test(path) && existsSync(path) && isFile(path),
  readFile: (path: string): string | undefined => (existsSync(path) ? readFileSync(path, 'utf8') : undefined),
  realpath: (path: string): string => realpathSync(path),
  readDirectory: (): string[] => [],
}

function compilerOptionsFor(folder: string): ts.CompilerOptions {
  const file =
    ts.findConfigFile(folder, HOST.fileExists) ?? ts.findConfigFile(folder, HOST.fileExists, 'jsconfig.json')
  const config: unknown = file && ts.readConfigFile(file, HOST.readFile).config
  const options = file
    ? ts.parseJsonConfigFileContent(config ?? {}, HOST, dirname(file), undefined, file).options
    : {}
  return {
    ...options,
    allowJs: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
}

/** Resolves imports where there is no bundler to ask. */
export function typeScriptResolver(): (specifier: string, importer: string) => string | undefined {
  return (specifier, importer) => {
    const from = resolve(importer)
    // At run time, a file that exists under the very name wins over its TypeScript twin.
    const named = resolve(dirname(from), specifier)
    if (specifier.startsWith('.') && HOST.fileExists(named)) return HOST.realpath(named)
    const { resolvedModule } = ts.resolveModuleName(specifier, from, compilerOptionsFor(dirname(from)), HOST)
    return resolvedModule && HOST.realpath(resolvedModule.resolvedFileName)
  }
}
