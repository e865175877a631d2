import type { PluginOptions } from '../options.js'

/** The part of the loader API that is used. What is optional is missing in a worker, or in Turbopack. */
export interface LoaderContext {
  readonly resourcePath: string
  readonly resourceQuery?: string
  readonly rootContext: string
  readonly loaders?: readonly { readonly path: string; readonly ident?: string }[]
  readonly loaderIndex: number
  readonly _compilation?: { readonly hooks?: object }
  readonly _module?: { readonly type?: string }
  async(): (error: Error | null, code?: string, map?: unknown) => void
  cacheable(flag: boolean): void
  getOptions(): PluginOptions
  getResolve(options: object): (folder: string, request: string) => Promise<string | false | undefined>
  importModule?(request: string, options: object): Promise<unknown>
  addDependency(file: string): void
  emitError(error: Error): void
  emitWarning(warning: Error): void
}
