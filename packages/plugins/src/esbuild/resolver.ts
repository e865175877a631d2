import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import type { PluginBuild, ResolveResult } from 'esbuild'
import {
  agreed,
  EXTERNAL,
  type ImportKind,
  isRefusal,
  isRelative,
  NOT_A_SCRIPT,
  type Resolution,
  type Resolve,
  resolveAsNode,
} from '../../../compiler/src/door.js'
import { Resolutions } from '../resolutions.js'
import { languageIn } from './loaders.js'

export interface Resolver {
  readonly resolve: Resolve<Promise<Resolution>>
  /** Whether the build makes a bundle that still imports lensmith. */
  leavesLensmithOut(importer: string): Promise<boolean>
}

/** For one build. Each question is a round trip to esbuild's process, so none is asked twice. */
export function createResolver(esbuild: PluginBuild): Resolver {
  const settings = esbuild.initialOptions
  const isOnlyPlugin = settings.plugins?.length === 1
  const answers = new Resolutions<ResolveResult>(() => isOnlyPlugin)
  let isExternal: Promise<boolean> | undefined

  const ask = async (specifier: string, importer: string, kind: ImportKind): Promise<ResolveResult> =>
    esbuild.resolve(specifier, {
      importer,
      resolveDir: dirname(importer),
      namespace: 'file',
      kind: kind === 'import' ? 'import-statement' : 'require-call',
    })

  function fileOf({ path, external, namespace, suffix }: ResolveResult): Resolution {
    if (external) return EXTERNAL
    if (!path) return undefined
    return namespace === 'file' && !suffix && languageIn(settings, path) ? path : NOT_A_SCRIPT
  }

  return {
    async resolve(specifier, importer, kind) {
      const found = fileOf(await answers.of(specifier, importer, kind, () => ask(specifier, importer, kind)))
      if (settings.bundle || isRelative(specifier)) return found
      // Without a bundle the import stays in the output, and it is Node that will look for the package.
      const run = resolveAsNode(specifier, importer, settings.format === 'cjs' ? 'require' : kind)
      const candidates = [found, isRefusal(run) || (run && existsSync(run)) ? run : undefined]
      return agreed(
        candidates,
        'whether esbuild or Node resolves it',
        'Turn on `bundle`, or give it one target',
      )
    },
    leavesLensmithOut: importer =>
      (isExternal ??= ask('lensmith', importer, 'import').then(
        ({ external }) => external && settings.bundle === true,
        () => false,
      )),
  }
}
