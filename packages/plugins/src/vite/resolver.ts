import { Resolutions } from '../resolutions.js'

export interface ListedPlugin {
  readonly name?: string
  readonly resolveId?: unknown
}

type Resolved = { readonly id: string; readonly external?: unknown } | null

export interface ResolveContext {
  resolve(specifier: string, importer: string): Promise<Resolved>
}

/** These resolve a relative import by the importer's folder alone. */
const ORDINARY_RESOLVERS = /^(vite:|builtin:|(alias|commonjs|commonjs--resolver|lensmith|node-resolve)$)/

/** Remembers answers for the length of a build. One plugin may serve several at once, and then it cannot. */
export class Resolver {
  #builds = 0
  #answers: Resolutions<Resolved> | undefined

  buildStarts(plugins: readonly ListedPlugin[] | undefined): void {
    const isOrdinary = plugins?.every(
      ({ name = '', resolveId }) => !resolveId || ORDINARY_RESOLVERS.test(name),
    )
    const isSameInFolder = (specifier: string): boolean =>
      specifier === 'lensmith' || (isOrdinary === true && specifier.startsWith('.'))
    this.#answers = this.#builds++ === 0 ? new Resolutions(isSameInFolder) : undefined
  }

  buildEnds(): void {
    this.#builds = Math.max(0, this.#builds - 1)
    this.#answers = undefined
  }

  resolve(context: ResolveContext, specifier: string, importer: string): Promise<Resolved> {
    const ask = (): Promise<Resolved> => context.resolve(specifier, importer)
    return this.#answers?.of(specifier, importer, ask) ?? ask()
  }

  /** Rollup also leaves out what it cannot find. */
  async leavesLensmithOut(context: ResolveContext, importer: string): Promise<boolean> {
    const resolved = await this.resolve(context, 'lensmith', importer).catch(() => null)
    return !resolved || Boolean(resolved.external)
  }
}
