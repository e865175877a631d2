// Following a name to its definition, through the imports and exports of the project's modules.
import { readFile } from 'node:fs/promises'
import { ts } from 'ts-morph'
import { languageOf } from '../language.js'
import type { ModuleCache } from '../module-cache.js'
import { importDeclaredBy } from '../syntax/bindings.js'
import { memberOf, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf, declarationsIn } from '../syntax/scopes.js'
import type { TransformOptions } from '../types.js'
import { constructorFor } from './constructors.js'
import { Unsure } from './unsure.js'

export type Definition =
  /** An export of lensmith itself. */
  | { readonly kind: 'library'; readonly specifier: string; readonly name: string }
  /** A declaration, or an `export default` of an expression. */
  | { readonly kind: 'declared'; readonly node: ts.Node; readonly module: Module }
  | { readonly kind: 'namespace'; readonly specifier: string; readonly importer: Module }

export const isLibrary = (specifier: string): boolean => /^lensmith(\/[a-z]+)?$/.test(specifier)

const hasModifier = (node: ts.Node, flag: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0

export class Imports {
  /** Every file that was read. A change in any of them may change the outcome, a failed one too. */
  readonly dependencies = new Set<string>()
  readonly #own: Module
  readonly #resolve: NonNullable<TransformOptions['resolve']>
  readonly #cache: ModuleCache
  readonly #texts = new Map<string, Promise<{ file: string; code: string } | undefined>>()

  constructor(own: Module, resolve: NonNullable<TransformOptions['resolve']>, cache: ModuleCache) {
    this.#own = own
    this.#resolve = resolve
    this.#cache = cache
  }

  /** What a name, or a member of an imported namespace, stands for. */
  async define(node: ts.Expression, module: Module): Promise<Definition | undefined> {
    if (ts.isIdentifier(node)) return this.#follow(declarationOf(node), module, new Set())
    const member = memberOf(node)
    const owner = member && (await this.define(member.object, module))
    return owner?.kind === 'namespace'
      ? this.#import(owner.specifier, member!.name, owner.importer, new Set())
      : undefined
  }

  async #follow(
    node: ts.Node | undefined,
    module: Module,
    seen: Set<string>,
  ): Promise<Definition | undefined> {
    const imported = importDeclaredBy(node)
    if (imported) return this.#import(imported.specifier, imported.name, module, seen)
    return node && { kind: 'declared', node, module }
  }

  async #import(specifier: string, name: string, importer: Module, seen: Set<string>): Promise<Definition> {
    if (name === '*') return { kind: 'namespace', specifier, importer }
    if (isLibrary(specifier)) return { kind: 'library', specifier, name }
    const found = await this.#find(specifier, name, importer, seen)
    if (found) return found
    throw new Unsure(
      `\`${name}\` could not be traced to a definition in ${JSON.stringify(specifier)}`,
      'Export it as a const from a script of this project, outside node_modules',
    )
  }

  async #find(
    specifier: string,
    name: string,
    importer: Module,
    seen: Set<string>,
  ): Promise<Definition | undefined> {
    const text = await this.#read(specifier, importer)
    if (!text || seen.has(`${text.file}\0${name}`)) return undefined
    seen.add(`${text.file}\0${name}`)
    // A barrel leads to many modules. Those that cannot hold the name are not parsed.
    if (!text.code.includes(name) && !/export\s*\*/.test(text.code)) return undefined
    const module = text.file === this.#own.file ? this.#own : this.#cache.parse(text.code, text.file)
    return module && this.#exported(name, module, seen)
  }

  #read(specifier: string, importer: Module): Promise<{ file: string; code: string } | undefined> {
    const read = async (): Promise<{ file: string; code: string } | undefined> => {
      const file = await this.#resolve(specifier, importer.file)
      if (file === undefined || !languageOf(file) || /[\\/]node_modules[\\/]/.test(file)) return undefined
      if (file === this.#own.file) return { file, code: this.#own.source.text }
      const code = await readFile(file, 'utf8').catch(() => undefined)
      if (code !== undefined) this.dependencies.add(file)
      return code === undefined ? undefined : { file, code }
    }
    const key = `${importer.file}\0${specifier}`
    if (!this.#texts.has(key)) this.#texts.set(key, read())
    return this.#texts.get(key)!
  }

  async #exported(name: string, module: Module, seen: Set<string>): Promise<Definition | undefined> {
    const local = (text: string): ts.Node | undefined => declarationsIn(module.source).get(text)
    const declared = local(name)
    if (
      declared &&
      hasModifier(declared, ts.ModifierFlags.Export) &&
      !hasModifier(declared, ts.ModifierFlags.Default)
    ) {
      return { kind: 'declared', node: declared, module }
    }

    const stars: string[] = []
    for (const statement of module.source.statements) {
      if (name === 'default' && ts.isExportAssignment(statement) && !statement.isExportEquals) {
        return { kind: 'declared', node: statement, module }
      }
      if (name === 'default' && ts.isFunctionDeclaration(statement) && statement.body) {
        if (hasModifier(statement, ts.ModifierFlags.Default))
          return { kind: 'declared', node: statement, module }
      }
      if (!ts.isExportDeclaration(statement) || statement.isTypeOnly || statement.attributes) continue
      const { exportClause: clause } = statement
      const from = statement.moduleSpecifier && (unwrap(statement.moduleSpecifier) as ts.StringLiteral).text
      if (!clause) stars.push(from!)
      else if (ts.isNamespaceExport(clause)) {
        if (clause.name.text === name) return this.#import(from!, '*', module, seen)
      } else {
        const element = clause.elements.find(
          candidate => candidate.name.text === name && !candidate.isTypeOnly,
        )
        const original = (element?.propertyName ?? element?.name)?.text
        if (original === undefined) continue
        return from ? this.#import(from, original, module, seen) : this.#follow(local(original), module, seen)
      }
    }
    return name === 'default' ? undefined : this.#throughStars(stars, name, module, seen)
  }

  /** If two `export *` gave different things under one name, importing it would be an error. So the first will do. */
  async #throughStars(
    stars: string[],
    name: string,
    module: Module,
    seen: Set<string>,
  ): Promise<Definition | undefined> {
    for (const specifier of stars) {
      const found = isLibrary(specifier)
        ? libraryExport(specifier, name)
        : await this.#find(specifier, name, module, seen)
      if (found) return found
    }
    return undefined
  }
}

function libraryExport(specifier: string, name: string): Definition | undefined {
  const isKnown = constructorFor(specifier, name) !== undefined || (specifier === 'lensmith' && name === '_')
  return isKnown ? { kind: 'library', specifier, name } : undefined
}
