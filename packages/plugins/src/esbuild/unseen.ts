// esbuild gives a file to the first plugin that wants it, and tells no other. Its list of inputs shows afterwards
// which modules import lensmith without having come by.
import { rmSync } from 'node:fs'
import { resolve } from 'node:path'
import type { BuildOptions, Metafile, PartialMessage, PluginBuild } from 'esbuild'
import {
  frameworkOf,
  type Language,
  languageOf,
  readText,
  wasTransformed,
} from '../../../compiler/src/door.js'
import type { Build } from '../build.js'
import { toMessage } from './load.js'
import { languageIn } from './loaders.js'

const TAKEN =
  "Another plugin took this file first, as tsup's swc plugin does under emitDecoratorMetadata. List lensmith before it, call transform() from it, or exclude the file and run `lensmith build` on the output."
const SUFFIXED =
  'It is imported with a suffix, which may ask for something other than the module. Remove that.'
const STDIN = 'No plugin is given stdin. Put the code in a file.'

const unreadable = (input: string): string =>
  `${input} imports lensmith, but another plugin serves it, so its calls cannot be checked. Call transform() from that plugin, or put the module in exclude.`

/** esbuild lists the imports of a module only when it bundles. */
function possibleImporters({ inputs }: Metafile, { bundle }: BuildOptions): string[] {
  return Object.keys(inputs).filter(
    input =>
      !bundle || inputs[input]!.imports.some(({ original, path }) => (original ?? path) === 'lensmith'),
  )
}

interface Unseen {
  readonly file: string
  readonly source: string | undefined
  readonly language: Language | undefined
  readonly reason: string
}

function stdinOf({ stdin, absWorkingDir = '.' }: BuildOptions): Unseen | undefined {
  if (!stdin) return undefined
  const { contents, loader = 'js', resolveDir = '', sourcefile } = stdin
  const file = resolve(absWorkingDir, ...(sourcefile ? [resolveDir, sourcefile] : ['<stdin>']))
  return { file, source: Buffer.from(contents).toString(), language: languageOf(`.${loader}`), reason: STDIN }
}

function findModule(path: string, settings: BuildOptions): Unseen {
  const whole = readText(path)
  const file = whole === undefined ? path.replace(/[?#][^\\/]*$/, '') : path
  const source = whole ?? readText(file)
  return { file, source, language: languageIn(settings, file), reason: file === path ? TAKEN : SUFFIXED }
}

/** esbuild has written the outputs by the time that it lists the inputs. A failed build must not leave them. */
function discardOutputs({ outputs }: Metafile, settings: BuildOptions): void {
  const { write = true, outfile, outdir, allowOverwrite, absWorkingDir = '.' } = settings
  // With `allowOverwrite`, an output may be all that is left of its input.
  if (!write || !(outfile ?? outdir) || allowOverwrite) return
  for (const output of Object.keys(outputs)) rmSync(resolve(absWorkingDir, output), { force: true })
}

export function watchForUnseen(esbuild: PluginBuild, build: Build, seen: Set<string>, strict: boolean): void {
  const settings = esbuild.initialOptions
  settings.metafile = true

  async function check({ file, source, language, reason }: Unseen, input: string): Promise<PartialMessage[]> {
    if (!build.includes(file) || !(language ?? frameworkOf(file) ?? settings.bundle)) return []
    const verdict =
      source === undefined ? undefined : await build.reportUnseen(source, file, language, reason)
    if (verdict) return verdict.errors.map(site => toMessage(site, verdict.text))
    return strict && settings.bundle && !wasTransformed(file) ? [{ text: unreadable(input) }] : []
  }

  // Its text is known from the start, so the build can fail before it writes anything.
  esbuild.onStart(async () => {
    const stdin = stdinOf(settings)
    return { errors: stdin?.language ? await check(stdin, '<stdin>') : [] }
  })

  esbuild.onEnd(async ({ metafile }) => {
    if (!metafile) return undefined
    const stdin = stdinOf(settings)?.file
    const errors: PartialMessage[] = []
    for (const input of possibleImporters(metafile, settings)) {
      const path = resolve(settings.absWorkingDir ?? '.', input)
      if (path !== stdin && !seen.has(path) && build.includes(path))
        errors.push(...(await check(findModule(path, settings), input)))
    }
    if (errors.length > 0) discardOutputs(metafile, settings)
    return { errors }
  })
}
