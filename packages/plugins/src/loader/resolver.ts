import { dirname } from 'node:path'
import {
  type ImportKind,
  languageOf,
  ofEitherKind,
  type Resolution,
  type Resolve,
} from '../../../compiler/src/door.js'
import type { LoaderContext } from './context.js'

/** Whether a loader may yet turn the imports of a file into `require` calls, as ts-loader and Babel can. */
function mayBecomeCommonJs(
  file: string,
  { resourcePath, loaderIndex, loaders = [], _module }: LoaderContext,
): boolean {
  if (file === resourcePath) return loaderIndex > 0 && _module?.type !== 'javascript/esm'
  // The loaders of another file are out of sight. Those of this one are taken as a sign of them.
  return !/\.m[jt]s$/.test(file) && (loaders.length > 1 || languageOf(file)!.startsWith('ts'))
}

export function resolverOf(context: LoaderContext): Resolve<Promise<Resolution>> {
  async function ask(specifier: string, importer: string, kind: ImportKind): Promise<Resolution> {
    const resolve = context.getResolve({ dependencyType: kind === 'import' ? 'esm' : 'commonjs' })
    const found = await resolve(dirname(importer), specifier).catch(() => undefined)
    // The resolvers escape a `#` that is part of a path.
    return (found || undefined)?.replace(/[\0\u200b]#/g, '#')
  }

  return async (specifier, importer, kind) => {
    const found = await ask(specifier, importer, kind)
    const isKindCertain = kind === 'require' || !mayBecomeCommonJs(importer, context)
    return isKindCertain ? found : ofEitherKind(found, await ask(specifier, importer, 'require'))
  }
}
