// esbuild gives a file to the first plugin that wants it, and tells no other. Its list of inputs shows afterwards
// which modules import lensmith without having come by.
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

function findModule(input: string, settings: BuildOptions): Unseen {
  const { stdin, absWorkingDir = '.' } = settings
  const path = resolve(absWorkingDir, input)
  if (
    stdin &&
    (input === '<stdin>' || path === resolve(stdin.resolveDir ?? absWorkingDir, stdin.sourcefile ?? ''))
  ) {
    const language = languageOf(`.${stdin.loader ?? 'js'}`)
    return { file: path, source: Buffer.from(stdin.contents).toString(), language, reason: STDIN }
  }
  const whole = readText(path)
  const file = whole === undefined ? path.replace(/[?#][^\\/]*$/, '') : path
  const source = whole ?? readText(file)
  return { file, source, language: languageIn(settings, file), reason: file === path ? TAKEN : SUFFIXED }
}

export function watchForUnseen(esbuild: PluginBuild, build: Build, seen: Set<string>, strict: boolean): void {
  const settings = esbuild.initialOptions
  settings.metafile = true

  async function check(input: string): Promise<PartialMessage[]> {
    const path = resolve(settings.absWorkingDir ?? '.', input)
    if (seen.has(path) || !build.includes(path)) return []
    const { file, source, language, reason } = findModule(input, settings)
    if (!build.includes(file) || !(language ?? frameworkOf(file) ?? settings.bundle)) return []
    const verdict =
      source === undefined ? undefined : await build.reportUnseen(source, file, language, reason)
    if (verdict) return verdict.errors.map(site => toMessage(site, verdict.text))
    return strict && settings.bundle && !wasTransformed(file) ? [{ text: unreadable(input) }] : []
  }

  esbuild.onEnd(async ({ metafile }) => {
    const errors: PartialMessage[] = []
    for (const input of metafile ? possibleImporters(metafile, settings) : [])
      errors.push(...(await check(input)))
    return { errors }
  })
}
