/**
 * Compiles each module as Node loads it.
 *
 * @example
 * // node --import lensmith/register app.js
 *
 * @module
 */
import Module from 'node:module'
import { compileSource, type Loaded, withCompiledSource } from './register/compile.js'

type LoadHook = (url: string, context: object, next: (url: string, context: object) => Loaded) => Loaded

/** The types of Node 20 know neither of these. */
const loader = Module as unknown as {
  registerHooks?(hooks: { load: LoadHook }): void
  prototype: { _compile(source: string, file: string, ...rest: unknown[]): unknown }
}

if (loader.registerHooks) {
  loader.registerHooks({ load: (url, context, next) => withCompiledSource(url, next(url, context)) })
} else {
  Module.register('./register.hooks.js', import.meta.url)
}

// CommonJS passes the hooks by on Node 20, and wherever tsx or ts-node has read the file itself.
const { _compile: run } = loader.prototype
loader.prototype._compile = function (source, file, ...rest) {
  return run.call(this, compileSource(source, file), file, ...rest)
}
