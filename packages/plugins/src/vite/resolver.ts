import {
  EXTERNAL,
  type ImportKind,
  INSTALLED,
  isInstalled,
  NOT_A_SCRIPT,
  type Resolution,
} from '../../../compiler/src/door.js'
import { Resolutions } from '../resolutions.js'

export interface ListedPlugin {
  readonly name?: string
  readonly resolveId?: unknown
}

type Resolved = { readonly id: string; readonly external?: unknown } | null

export interface ResolveContext {
  resolve(specifier: string, importer: string, options?: object): Promise<Resolved>
}

/** Rolldown goes by `kind`. Rollup's plugins and Vite go by what the CommonJS plugin would tell them. */
const AS_REQUIRE = { kind: 'require-call', custom: { 'node-resolve': { isRequire: true } } }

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

  resolve(
    context: ResolveContext,
    specifier: string,
    importer: string,
    kind: ImportKind = 'import',
  ): Promise<Resolved> {
    const ask = (): Promise<Resolved> =>
      context.resolve(specifier, importer, kind === 'require' ? AS_REQUIRE : undefined)
    return this.#answers?.of(specifier, importer, kind, ask) ?? ask()
  }

  async fileOf(
    context: ResolveContext,
    specifier: string,
    importer: string,
    kind: ImportKind,
  ): Promise<Resolution> {
    const resolved = await this.resolve(context, specifier, importer, kind)
    if (!resolved) return undefined
    if (resolved.external) return EXTERNAL
    // The dev server gives such a file a query, which is not the reason to tell.
    if (isInstalled(resolved.id)) return INSTALLED
    return resolved.id.includes('\0') || resolved.id.includes('?') ? NOT_A_SCRIPT : resolved.id
  }

  /** Rollup also leaves out what it cannot find. */
  async leavesLensmithOut(context: ResolveContext, importer: string): Promise<boolean> {
    const resolved = await this.resolve(context, 'lensmith', importer).catch(() => null)
    return !resolved || Boolean(resolved.external)
  }
}
