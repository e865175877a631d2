// Following a name to its definition, through the imports and exports of the project's modules.
import { isUtf8 } from 'node:buffer'
import { languageOf } from '../language.js'
import { constructorFor } from '../lenses/constructors.js'
import { hasModifier, type Import, importDeclaredBy, isVariable } from '../syntax/bindings.js'
import { unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { isLibrary, requiredBy } from '../syntax/requires.js'
import { declarationsIn, UNCERTAIN } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import { Unsure } from '../unsure.js'
import { commonJsExports, PASSES_ALL_ON } from './commonjs-exports.js'
import type { ModuleCache } from './module-cache.js'
import { isPromise, Pending } from './pending.js'
import {
  EXCLUDED,
  type ImportKind,
  INSTALLED,
  isInstalled,
  isRefusal,
  NOT_A_SCRIPT,
  NOT_FOUND,
  type Refusal,
  type Resolution,
  type Resolve,
} from './resolution.js'

/** A module as a whole, by the import that names it. */
export interface Namespace {
  readonly kind: 'namespace'
  readonly specifier: string
  readonly importer: Module
  readonly importKind: ImportKind
}

function namespace(specifier: string, importer: Module, importKind: ImportKind): Namespace {
  return { kind: 'namespace', specifier, importer, importKind }
}

export type Definition =
  /** An export of lensmith itself. */
  | { readonly kind: 'library'; readonly specifier: string; readonly name: string }
  /** A declaration, or an `export default` of an expression. */
  | { readonly kind: 'declared'; readonly node: ts.Node; readonly module: Module }
  /** What a CommonJS module exports under a name. */
  | { readonly kind: 'exported'; readonly node: ts.Expression; readonly module: Module }
  | Namespace

export function notUtf8(file: string): Unsure {
  return new Unsure(`${file} is not UTF-8 text, so its keys may be misread`, 'Save it as UTF-8')
}

interface Text {
  readonly file: string
  readonly code: string
  readonly isUtf8: boolean
}

/** One search for a name. */
class Search {
  /** Each file with the name that was sought in it, since barrels may export each other. */
  readonly seen = new Set<string>()
  /** The imports that could not be followed. Behind any of them may be the name. */
  readonly refused: { specifier: string; refusal: Refusal }[] = []
}

const DISPUTED_DEFAULT: Refusal = {
  problem: 'is CommonJS, whose default export Node and bundlers read differently',
  remedy: 'Import the lens by a name',
}

function kindOfImport(declaration: ts.Node, { isAwaited }: Import): ImportKind {
  const isRequired = ts.isImportEqualsDeclaration(declaration) || (isVariable(declaration) && !isAwaited)
  return isRequired ? 'require' : 'import'
}

/** The modules that one module can reach. Any method may throw `Pending`. */
export class Project {
  /** Every file that was read. A change in any of them may change the outcome, a failed one too. */
  readonly dependencies = new Set<string>()
  readonly #own: Module
  readonly #resolve: Resolve
  readonly #cache: ModuleCache
  readonly #texts = new Map<string, Text | Refusal>()

  constructor(own: Module, resolve: Resolve, cache: ModuleCache) {
    this.#own = own
    this.#resolve = resolve
    this.#cache = cache
  }

  /** What a declaration stands for: itself, unless it is an import. */
  follow(node: ts.Node, module: Module, search = new Search()): Definition {
    const imported = importDeclaredBy(node)
    if (!imported) return { kind: 'declared', node, module }
    const from = namespace(imported.specifier, module, kindOfImport(node, imported))
    return this.exportOf(from, imported.name, search)
  }

  /** The name `*` gives the namespace itself. */
  exportOf(from: Namespace, name: string, search = new Search()): Definition {
    const { specifier } = from
    if (name === '*') return from
    if (isLibrary(specifier)) return { kind: 'library', specifier, name }
    // The name is now known to come from here, so the imports that were refused on the way are not to blame.
    search.refused.length = 0
    const found = this.#find(from, name, search)
    if (found) return found
    // Of the modules behind a barrel, one that the user has excluded is the likeliest to hold lenses.
    const cause = search.refused.find(({ refusal }) => refusal === EXCLUDED) ?? search.refused[0]
    if (cause)
      throw new Unsure(`${JSON.stringify(cause.specifier)} ${cause.refusal.problem}`, cause.refusal.remedy)
    throw new Unsure(
      `\`${name}\` could not be traced to a definition in ${JSON.stringify(specifier)}`,
      'Export it from there as a const',
    )
  }

  #find(from: Namespace, name: string, search: Search): Definition | undefined {
    const refuse = (refusal: Refusal): undefined =>
      void search.refused.push({ specifier: from.specifier, refusal })
    const text = this.#textOf(from)
    if ('problem' in text) return refuse(text)
    if (search.seen.has(`${text.file}\0${name}`)) return undefined
    search.seen.add(`${text.file}\0${name}`)
    // A barrel leads to many modules. Those that cannot hold the name are not parsed.
    if (!text.code.includes(name) && !PASSES_ALL_ON.test(text.code)) return undefined
    if (!text.isUtf8) throw notUtf8(text.file)
    const module = text.file === this.#own.file ? this.#own : this.#cache.parse(text.code, text.file)
    if ('fault' in module) throw new Unsure(module.fault, 'Correct that file')
    if (ts.isExternalModule(module.source)) return this.#exported(name, module, search)
    // Node gives an ES module the whole of `exports` as the default, and bundlers may not.
    const isDisputed = name === 'default' && ts.isExternalModule(from.importer.source)
    return isDisputed ? refuse(DISPUTED_DEFAULT) : this.exportOfCommonJs(name, module, search)
  }

  exportOfCommonJs(name: string, module: Module, search = new Search()): Definition | undefined {
    const exports = commonJsExports(module)
    if (!exports) {
      throw new Unsure(
        `${module.file} is CommonJS whose exports other code could replace`,
        'Write it as an ES module, which tsc may then turn into CommonJS, or define the lens where it is used',
      )
    }
    if (!exports.values.has(name))
      return name === 'default'
        ? undefined
        : this.#throughStars(
            exports.stars.map(specifier => namespace(specifier, module, 'require')),
            name,
            search,
          )
    const node = exports.values.get(name)
    if (!node) throw new Unsure(`\`${name}\` is an export whose value can change`, 'Export it as a const')
    const specifier = requiredBy(node)
    return specifier === undefined
      ? { kind: 'exported', node, module }
      : namespace(specifier, module, 'require')
  }

  #textOf({ specifier, importer, importKind }: Namespace): Text | Refusal {
    const key = `${importKind}\0${importer.file}\0${specifier}`
    if (!this.#texts.has(key)) {
      const keep = (resolution: Resolution): void => void this.#texts.set(key, this.#read(resolution))
      const answer = this.#resolve(specifier, importer.file, importKind)
      if (isPromise(answer)) throw new Pending(Promise.resolve(answer).then(keep))
      keep(answer)
    }
    return this.#texts.get(key)!
  }

  #read(file: Resolution): Text | Refusal {
    if (!file) return NOT_FOUND
    if (isRefusal(file)) return file
    if (isInstalled(file)) return INSTALLED
    if (!languageOf(file)) return NOT_A_SCRIPT
    if (file === this.#own.file) return { file, code: this.#own.source.text, isUtf8: true }
    const bytes = this.#cache.read(file)
    if (!bytes) return NOT_FOUND
    this.dependencies.add(file)
    return { file, code: bytes.toString(), isUtf8: isUtf8(bytes) }
  }

  #exported(name: string, module: Module, search: Search): Definition | undefined {
    const local = (text: string): ts.Node | undefined => declarationsIn(module.source).get(text)
    const declared = local(name)
    if (
      declared &&
      declared !== UNCERTAIN &&
      hasModifier(declared, ts.ModifierFlags.Export) &&
      !hasModifier(declared, ts.ModifierFlags.Default)
    ) {
      return { kind: 'declared', node: declared, module }
    }

    // It may be this module's own export, which would hide one of that name behind `export *`.
    if (declared === UNCERTAIN) return { kind: 'declared', node: declared, module }

    const stars: Namespace[] = []
    for (const statement of module.source.statements) {
      if (name === 'default' && ts.isExportAssignment(statement) && !statement.isExportEquals) {
        return { kind: 'declared', node: statement, module }
      }
      if (name === 'default' && ts.isFunctionDeclaration(statement) && statement.body) {
        if (hasModifier(statement, ts.ModifierFlags.Default))
          return { kind: 'declared', node: statement.name ? local(statement.name.text)! : statement, module }
      }
      if (!ts.isExportDeclaration(statement) || statement.isTypeOnly || statement.attributes) continue
      const { exportClause: clause } = statement
      const specifier = statement.moduleSpecifier && (unwrap(statement.moduleSpecifier) as ts.StringLiteral)
      const from = specifier && namespace(specifier.text, module, 'import')
      if (!clause) stars.push(from!)
      else if (ts.isNamespaceExport(clause)) {
        if (clause.name.text === name) return from
      } else {
        const element = clause.elements.find(
          candidate => candidate.name.text === name && !candidate.isTypeOnly,
        )
        const original = (element?.propertyName ?? element?.name)?.text
        if (original === undefined) continue
        return from
          ? this.exportOf(from, original, search)
          : this.follow(local(original) ?? UNCERTAIN, module, search)
      }
    }
    return name === 'default' ? undefined : this.#throughStars(stars, name, search)
  }

  /** If two `export *` gave different things under one name, importing it would be an error. So the first will do. */
  #throughStars(stars: Namespace[], name: string, search: Search): Definition | undefined {
    for (const star of stars) {
      const found = isLibrary(star.specifier)
        ? libraryExport(star.specifier, name)
        : this.#find(star, name, search)
      if (found) return found
    }
    return undefined
  }
}

function libraryExport(specifier: string, name: string): Definition | undefined {
  const isKnown = constructorFor(specifier, name) !== undefined || (specifier === 'lensmith' && name === '_')
  return isKnown ? { kind: 'library', specifier, name } : undefined
}
