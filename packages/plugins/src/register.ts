/**
 * Compiles each module as Node loads it.
 *
 * @example
 * // node --import lensmith/register app.js
 *
 * @module
 */
import Module, { createRequire, syncBuiltinESMExports } from 'node:module'
import {
  createSyncCompiler,
  type ImportKind,
  type Resolution,
  resolveRequire,
} from '../../compiler/src/door.js'
import {
  answerIn,
  isQuestion,
  passOn,
  question,
  type ResolveHook,
  throwAnswer,
} from './register/questions.js'
import { type Ask, resolverFor } from './register/resolver.js'
import { isOwnScript, type Loaded, type Script, scriptIn, sourceOf } from './register/scripts.js'
import { hasSoundHooks } from './register/versions.js'

type LoadHook = (url: string, context: object, next: (url: string, context: object) => Loaded) => Loaded

/** The types of Node 20 know only `register`. */
const loader = Module as unknown as {
  register(...args: unknown[]): void
  registerHooks(hooks: { load?: LoadHook; resolve?: ResolveHook<{ url: string }> }): { deregister(): void }
  prototype: { _compile(source: string, file: string, ...rest: unknown[]): unknown }
}

const compile = createSyncCompiler()

/** A CommonJS module can come by twice in a row: through the hook, and then to be run. */
let latest: string | undefined

function compiled(script: Script, ask: Ask<Resolution>): string {
  const { source, file, stage } = script
  if (source === latest) return source
  const compilation = compile(source, file, { resolve: resolverFor(script, ask), cacheAs: stage })
  latest = sourceOf(compilation, script)
  return latest
}

function putQuestion(specifier: string, parent: URL, kind: ImportKind): Resolution {
  try {
    const resolve = kind === 'import' ? import.meta.resolve : createRequire(parent)
    resolve(question(specifier, parent))
  } catch (thrown) {
    return answerIn(thrown)
  }
  return undefined
}

function hookThisThread(): Ask<Resolution> {
  const ask: Ask<Resolution> = (...asked) => {
    // The hook that was registered last is called first.
    const hook = loader.registerHooks({
      resolve: (specifier, context, next) =>
        isQuestion(specifier) ? throwAnswer(passOn(specifier, context, next)) : next(specifier, context),
    })
    try {
      return putQuestion(...asked)
    } finally {
      hook.deregister()
    }
  }
  loader.registerHooks({
    load(url, context, next) {
      const loaded = next(url, context)
      const script = scriptIn(url, loaded)
      const source = script && compiled(script, ask)
      return source === script?.source ? loaded : { ...loaded, source }
    },
  })
  return ask
}

function hookLoaderThread(): Ask<Resolution> {
  const hooks = new URL('register.hooks.js', import.meta.url)
  const resolveHook = `data:text/javascript,${encodeURIComponent(`export { resolve } from ${JSON.stringify(hooks)}`)}`
  const { register } = loader
  register(hooks)
  // These hooks cannot be added for one question only. So ours goes in front of each that comes later.
  loader.register = (...args) => {
    register(...args)
    register(resolveHook)
  }
  syncBuiltinESMExports()
  return (specifier, parent, kind) =>
    kind === 'import' ? putQuestion(specifier, parent, kind) : resolveRequire(specifier, parent)
}

/** CommonJS passes the loader thread by, and any hook where tsx or ts-node has read the file itself. */
function hookCommonJs(ask: Ask<Resolution>): void {
  const { _compile: run } = loader.prototype
  loader.prototype._compile = function (source, file, ...rest) {
    const code = isOwnScript(file) ? compiled({ source, file, stage: 'run', isModule: false }, ask) : source
    return run.call(this, code, file, ...rest)
  }
}

// Node 20 repeats a `-r` in its loader thread too, and tells that thread apart only by what it lacks.
const isLoaderThread = typeof import.meta.resolve !== 'function'

if (!isLoaderThread)
  hookCommonJs(hasSoundHooks(process.versions.node) ? hookThisThread() : hookLoaderThread())
