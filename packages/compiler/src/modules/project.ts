// Following a name to its definition, through the imports and exports of the project's modules.
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { languageOf } from '../language.js'
import { constructorFor } from '../lenses/constructors.js'
import { hasModifier, importDeclaredBy } from '../syntax/bindings.js'
import { unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { isLibrary, requiredBy } from '../syntax/requires.js'
import { declarationsIn, UNCERTAIN } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import type { TransformOptions } from '../types.js'
import { Unsure } from '../unsure.js'
import { commonJsExports, PASSES_ALL_ON } from './commonjs-exports.js'
import type { ModuleCache } from './module-cache.js'
import { Pending } from './pending.js'

export type Definition =
  /** An export of lensmith itself. */
  | { readonly kind: 'library'; readonly specifier: string; readonly name: string }
  /** A declaration, or an `export default` of an expression. */
  | { readonly kind: 'declared'; readonly node: ts.Node; readonly module: Module }
  /** What a CommonJS module exports under a name. */
  | { readonly kind: 'exported'; readonly node: ts.Expression; readonly module: Module }
  | { readonly kind: 'namespace'; readonly specifier: string; readonly importer: Module }

export function notUtf8(file: string): Unsure {
  return new Unsure(`${file} is not UTF-8 text, so its keys may be misread`, 'Save it as UTF-8')
}

/** `undefined` for a file that exists only in a bundler. */
export function readBytes(file: string): Buffer | undefined {
  try {
    return readFileSync(file)
  } catch {
    return undefined
  }
}

interface Text {
  readonly file: string
  readonly code: string
  readonly isUtf8: boolean
}

/** The modules that one module can reach. Any method may throw `Pending`. */
export class Project {
  /** Every file that was read. A change in any of them may change the outcome, a failed one too. */
  readonly dependencies = new Set<string>()
  readonly #own: Module
  readonly #resolve: NonNullable<TransformOptions['resolve']>
  readonly #cache: ModuleCache
  readonly #texts = new Map<string, Text | undefined>()

  constructor(own: Module, resolve: NonNullable<TransformOptions['resolve']>, cache: ModuleCache) {
    this.#own = own
    this.#resolve = resolve
    this.#cache = cache
  }

  /** What a declaration stands for: itself, unless it is an import. */
  follow(node: ts.Node, module: Module, seen = new Set<string>()): Definition {
    const imported = importDeclaredBy(node)
    return imported
      ? this.import(imported.specifier, imported.name, module, seen)
      : { kind: 'declared', node, module }
  }

  import(specifier: string, name: string, importer: Module, seen = new Set<string>()): Definition {
    if (name === '*') return { kind: 'namespace', specifier, importer }
    if (isLibrary(specifier)) return { kind: 'library', specifier, name }
    const found = this.#find(specifier, name, importer, seen)
    if (found) return found
    throw new Unsure(
      `\`${name}\` could not be traced to a definition in ${JSON.stringify(specifier)}`,
      'Export it as a const from a script of this project, outside node_modules',
    )
  }

  #find(specifier: string, name: string, importer: Module, seen: Set<string>): Definition | undefined {
    const text = this.#textOf(specifier, importer)
    if (!text || seen.has(`${text.file}\0${name}`)) return undefined
    seen.add(`${text.file}\0${name}`)
    // A barrel leads to many modules. Those that cannot hold the name are not parsed.
    if (!text.code.includes(name) && !PASSES_ALL_ON.test(text.code)) return undefined
    if (!text.isUtf8) throw notUtf8(text.file)
    const module = text.file === this.#own.file ? this.#own : this.#cache.parse(text.code, text.file)
    if ('fault' in module) throw new Unsure(module.fault, 'Correct that file')
    if (ts.isExternalModule(module.source)) return this.#exported(name, module, seen)
    // Node gives an ES module the whole of `exports` as the default, and bundlers may not.
    const isDisputed = name === 'default' && ts.isExternalModule(importer.source)
    return isDisputed ? undefined : this.exportOfCommonJs(name, module, seen)
  }

  exportOfCommonJs(name: string, module: Module, seen = new Set<string>()): Definition | undefined {
    const exports = commonJsExports(module)
    if (!exports) {
      throw new Unsure(
        `${module.file} is CommonJS whose exports other code could replace`,
        'Write it as an ES module, which tsc may then turn into CommonJS, or define the lens where it is used',
      )
    }
    if (!exports.values.has(name))
      return name === 'default' ? undefined : this.#throughStars(exports.stars, name, module, seen)
    const node = exports.values.get(name)
    if (!node) throw new Unsure(`\`${name}\` is an export whose value can change`, 'Export it as a const')
    const specifier = requiredBy(node)
    return specifier === undefined ? { kind: 'exported', node, module } : this.import(specifier, '*', module)
  }

  #textOf(specifier: string, importer: Module): Text | undefined {
    const key = `${importer.file}\0${specifier}`
    if (!this.#texts.has(key)) {
      const keep = (file: string | undefined): void => void this.#texts.set(key, this.#read(file))
      const file = this.#resolve(specifier, importer.file)
      if (typeof file === 'object' && file !== null) throw new Pending(Promise.resolve(file).then(keep))
      keep(file)
    }
    return this.#texts.get(key)
  }

  #read(file: string | undefined): Text | undefined {
    if (!file || !languageOf(file) || /[\\/]node_modules[\\/]/.test(file)) return undefined
    if (file === this.#own.file) return { file, code: this.#own.source.text, isUtf8: true }
    const bytes = readBytes(file)
    if (bytes) this.dependencies.add(file)
    return bytes && { file, code: bytes.toString(), isUtf8: isUtf8(bytes) }
  }

  #exported(name: string, module: Module, seen: Set<string>): Definition | undefined {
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

    const stars: string[] = []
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
      const from = statement.moduleSpecifier && (unwrap(statement.moduleSpecifier) as ts.StringLiteral).text
      if (!clause) stars.push(from!)
      else if (ts.isNamespaceExport(clause)) {
        if (clause.name.text === name) return this.import(from!, '*', module, seen)
      } else {
        const element = clause.elements.find(
          candidate => candidate.name.text === name && !candidate.isTypeOnly,
        )
        const original = (element?.propertyName ?? element?.name)?.text
        if (original === undefined) continue
        return from
          ? this.import(from, original, module, seen)
          : this.follow(local(original) ?? UNCERTAIN, module, seen)
      }
    }
    return name === 'default' ? undefined : this.#throughStars(stars, name, module, seen)
  }

  /** If two `export *` gave different things under one name, importing it would be an error. So the first will do. */
  #throughStars(stars: string[], name: string, module: Module, seen: Set<string>): Definition | undefined {
    for (const specifier of stars) {
      const found = isLibrary(specifier)
        ? libraryExport(specifier, name)
        : this.#find(specifier, name, module, seen)
      if (found) return found
    }
    return undefined
  }
}

function libraryExport(specifier: string, name: string): Definition | undefined {
  const isKnown = constructorFor(specifier, name) !== undefined || (specifier === 'lensmith' && name === '_')
  return isKnown ? { kind: 'library', specifier, name } : undefined
}
