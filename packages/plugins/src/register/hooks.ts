// For Nodes without a sound `registerHooks`, which load this into a thread of its own.
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import {
  createCompiler,
  isRelative,
  type Refusal,
  type Resolution,
  resolveRequire,
} from '../../../compiler/src/door.js'
import { answerIn, isQuestion, passOn, question, type ResolveHook, throwAnswer } from './questions.js'
import { type Ask, resolverFor } from './resolver.js'
import { type Loaded, scriptIn, sourceOf } from './scripts.js'

const compile = createCompiler()

const OUT_OF_REACH: Refusal = {
  problem: 'may be loaded by require(), whose resolver the loader thread of this Node cannot ask',
  remedy: 'Import the lens from its own file, or use Node 24.11.1 or later',
}

function hasTypeScriptTwin(file: string): boolean {
  const stem = file.replace(/\.[cm]?jsx?$/, '')
  return ['.ts', '.tsx', '.cts', '.mts'].some(extension => existsSync(stem + extension))
}

/** tsx and its like change `require` in the main thread only. They add aliases, and prefer TypeScript files. */
function predictRequire(specifier: string, parent: URL): Resolution {
  if (!isRelative(specifier)) return OUT_OF_REACH
  const found = resolveRequire(specifier, parent)
  const isContested =
    typeof found === 'string' && [found, fileURLToPath(new URL(specifier, parent))].some(hasTypeScriptTwin)
  return isContested ? OUT_OF_REACH : found
}

const ask: Ask<Resolution | Promise<Resolution>> = (specifier, parent, kind) =>
  kind === 'import' ? import(question(specifier, parent)).catch(answerIn) : predictRequire(specifier, parent)

export const resolve: ResolveHook<Promise<{ url: string }>> = async (specifier, context, next) =>
  isQuestion(specifier) ? throwAnswer(await passOn(specifier, context, next)) : next(specifier, context)

export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  const loaded = await next(url, context)
  const script = scriptIn(url, loaded)
  if (!script) return loaded
  const { source, file, stage } = script
  const compilation = await compile(source, file, { resolve: resolverFor(script, ask), cacheAs: stage })
  const code = sourceOf(compilation, script)
  return code === source ? loaded : { ...loaded, source: code }
}
