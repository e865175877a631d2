import { dirname } from 'node:path'
import type { PluginBuild, ResolveResult } from 'esbuild'
import { Resolutions } from '../resolutions.js'
import { languageIn } from './loaders.js'

export interface Resolver {
  resolve(this: void, specifier: string, importer: string): Promise<string | undefined>
  /** Whether the build makes a bundle that still imports lensmith. */
  leavesLensmithOut(importer: string): Promise<boolean>
}

/** For one build. Each question is a round trip to esbuild's process, so none is asked twice. */
export function createResolver(esbuild: PluginBuild): Resolver {
  const settings = esbuild.initialOptions
  const isOnlyPlugin = settings.plugins?.length === 1
  const answers = new Resolutions<ResolveResult>(() => isOnlyPlugin)
  let isExternal: Promise<boolean> | undefined

  const ask = async (specifier: string, importer: string): Promise<ResolveResult> =>
    esbuild.resolve(specifier, {
      importer,
      resolveDir: dirname(importer),
      namespace: 'file',
      kind: 'import-statement',
    })

  return {
    async resolve(specifier, importer) {
      const { path, external, namespace, suffix } = await answers.of(specifier, importer, () =>
        ask(specifier, importer),
      )
      return !external && namespace === 'file' && !suffix && languageIn(settings, path) ? path : undefined
    },
    leavesLensmithOut: importer =>
      (isExternal ??= ask('lensmith', importer).then(
        ({ external }) => external && settings.bundle === true,
        () => false,
      )),
  }
}
