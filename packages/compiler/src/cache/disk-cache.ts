// Keeps compilations from one process to the next. A compilation follows from the compiler, the options, the
// module's text, the resolver's answers and the files that those lead to. It is reused when all are the same.
import { isAbsolute } from 'node:path'
import { languageOf } from '../language.js'
import type { ModuleCache } from '../modules/module-cache.js'
import { awaited, isPromise, type Waiting } from '../modules/pending.js'
import type { Resolution, Resolve } from '../modules/resolution.js'
import { readBytes } from '../read-bytes.js'
import type { Compilation, CompileOptions } from '../types.js'
import { digest } from './digest.js'
import { fingerprint } from './fingerprint.js'
import { Slot } from './slot.js'

type Compile = (
  code: string,
  file: string,
  options: CompileOptions,
  cache: ModuleCache,
) => Waiting<Compilation>

/** What a compilation learnt from outside its module, in the order in which it did. */
type Input =
  | { readonly asked: Parameters<Resolve>; readonly answer: Resolution }
  | { readonly read: string; readonly content: string | undefined }

interface Entry {
  readonly inputs: readonly Input[]
  /** `unwaived` holds members of `sites`, which JSON would turn into copies. So it is kept as their indices. */
  readonly compilation: Omit<Compilation, 'unwaived'> & { readonly unwaived: readonly number[] }
}

const contentOf = (bytes: Buffer | undefined): string | undefined => bytes && digest(bytes)

const isTurnedOff = (): boolean => /^(0|false|off)$/i.test(process.env.LENSMITH_CACHE ?? '')

/** Whether the compiler would go by something that is not noted as an input. */
function hasHiddenInputs(code: string, file: string, { language }: CompileOptions): boolean {
  // A component is read by its framework's parser, and U+FFFD has the module's own bytes checked.
  return !(language ?? languageOf(file)) || code.includes('\ufffd')
}

function slotFor(code: string, file: string, options: CompileOptions): Slot<Entry> | undefined {
  if (options.cacheAs === undefined || isTurnedOff()) return undefined
  const compiler = isAbsolute(file) && !hasHiddenInputs(code, file, options) && fingerprint()
  if (!compiler) return undefined
  const settings = JSON.stringify(options)
  return Slot.near(file, settings, digest(compiler, file, settings, code))
}

/** Stops at the first difference, so the resolver is asked only what the compiler would ask it. */
function* areUnchanged(inputs: readonly Input[], resolve: Resolve): Waiting<boolean> {
  for (const input of inputs) {
    const isSame =
      'asked' in input
        ? JSON.stringify(yield* awaited(resolve(...input.asked))) === JSON.stringify(input.answer)
        : contentOf(readBytes(input.read)) === input.content
    if (!isSame) return false
  }
  return true
}

function noting(resolve: Resolve, inputs: Input[]): Resolve {
  return (...asked) => {
    const note = (answer: Resolution): Resolution => (inputs.push({ asked, answer }), answer)
    const answer = resolve(...asked)
    return isPromise(answer) ? answer.then(note) : note(answer)
  }
}

export function* withDiskCache(
  code: string,
  file: string,
  options: CompileOptions,
  cache: ModuleCache,
  compile: Compile,
): Waiting<Compilation> {
  const { resolve } = options
  // The default resolver is part of the parser, so its answers cannot be checked without loading that.
  const slot = resolve && slotFor(code, file, options)
  if (!slot) return yield* compile(code, file, options, cache)

  const kept = slot.read()
  if (kept && (yield* areUnchanged(kept.inputs, resolve))) {
    const { sites, unwaived } = kept.compilation
    return { ...kept.compilation, unwaived: unwaived.map(index => sites[index]!) }
  }

  const inputs: Input[] = []
  const reader = cache.telling((read, bytes) => inputs.push({ read, content: contentOf(bytes) }))
  const compilation = yield* compile(code, file, { ...options, resolve: noting(resolve, inputs) }, reader)
  const unwaived = compilation.unwaived.map(site => compilation.sites.indexOf(site))
  slot.write({ inputs, compilation: { ...compilation, unwaived } })
  return compilation
}
