// The rewritten module: edits in place, an import of the helpers, and the generated functions at the end.
import MagicString, { SourceMap } from 'magic-string'
import { ts } from '../syntax/typescript.js'
import {
  declareCanSpread,
  type Global,
  type Helper,
  type Host,
  Names,
  type Operand,
} from '../../../codegen/src/door.js'
import type { Resolved } from '../lenses/resolve-lens.js'
import { isLibrary } from '../modules/project.js'
import { importDeclaredBy } from '../syntax/bindings.js'
import type { Module } from '../syntax/module.js'
import { declarationOf, declarationsIn } from '../syntax/scopes.js'
import type { TransformResult } from '../types.js'
import { referencesOutside } from './references.js'

export class Output {
  readonly module: Module
  /** The expressions of the constants that compiled sites are made from. */
  readonly constants = new Set<ts.Node>()
  /** The identifiers that are no longer in the code. */
  readonly #dropped: ts.Identifier[] = []
  readonly #text: MagicString
  /** By module and by export, the local names of what generated code imports. */
  readonly #imports = new Map<string, Map<string, string>>()
  readonly #functions: { source: string; origin: number }[] = []
  #names: Names | undefined
  #canSpread: string | undefined
  #isChanged = false

  constructor(module: Module) {
    this.module = module
    this.#text = new MagicString(module.source.text)
  }

  get isChanged(): boolean {
    return this.#isChanged
  }

  /** A name that is free in every scope. Generated functions add `$…` to theirs, so those are kept free too. */
  name(base: string): string {
    this.#names ??= new Names(
      [...this.module.identifiers.keys()].flatMap(name => [name, name.split('$', 1)[0]!]),
    )
    return this.#names.unique(base)
  }

  /** The local name of an export of one of the package's entries. */
  imported(specifier: string, name: string): string {
    const names = this.#imports.get(specifier) ?? new Map<string, string>()
    this.#imports.set(specifier, names)
    if (!names.has(name)) names.set(name, this.name(`lens_${name}`))
    return names.get(name)!
  }

  helper(name: Helper): string {
    return this.imported('lensmith/internal', name)
  }

  host(operands: ReadonlyMap<unknown, Operand>): Host {
    return {
      helper: name => this.helper(name),
      global: name => this.global(name),
      canSpread: () => (this.#canSpread ??= this.name('lens_canSpread')),
      operand: value => operands.get(value),
    }
  }

  noteCompiled({ root, kept, constants }: Resolved): void {
    for (const constant of constants) this.constants.add(constant)
    if (!this.module.isTypeScript) return
    for (const reference of referencesOutside(root, kept)) this.#dropped.push(reference)
  }

  global(name: Global): string {
    if (!declarationsIn(this.module.source).has(name)) return name
    return name === 'undefined' ? 'void 0' : `${this.helper('builtIns')}.${name}`
  }

  replace(start: number, end: number, text: string): void {
    // Line ends are kept, so that a stack trace is right even without the source map.
    const lineEnds = this.module.source.text.slice(start, end).match(/\r\n?|[\n\u2028\u2029]/g) ?? []
    const closing = text.endsWith(')') ? text.length - 1 : text.length
    this.#text.update(start, end, text.slice(0, closing) + lineEnds.join('') + text.slice(closing))
    this.#isChanged = true
  }

  wrap(node: ts.Node, before: string, after: string): void {
    this.#text.appendLeft(node.getStart(), before).prependRight(node.end, after)
    this.#isChanged = true
  }

  /** Function declarations are hoisted, so they work from the end of the file, in an import cycle too. */
  declare(source: string, origin: ts.Node): void {
    this.#functions.push({ source, origin: origin.getStart() })
  }

  finish(): Pick<TransformResult, 'code' | 'map'> {
    const { source, file } = this.module
    if (!this.#isChanged) return { code: source.text, map: null }
    if (this.#canSpread) this.declare(declareCanSpread(this.#canSpread, this.host(new Map())), source)
    this.#importHelpers()
    this.#keepImports()

    const { mappings, names } = this.#text.generateDecodedMap({ hires: 'boundary' })
    let code = this.#text.toString()
    mappings.length = code.split('\n').length
    // Each generated line maps to its site, so that a stack trace names the call.
    for (const { source: declarations, origin } of this.#functions) {
      const { line, character } = source.getLineAndCharacterOfPosition(origin)
      code += `\n${declarations}\n`
      for (let n = declarations.split('\n').length; n >= 0; n--) mappings.push([[0, 0, line, character]])
    }
    const encoded = new SourceMap({
      names,
      sources: [file],
      mappings: Array.from(mappings, line => line ?? []),
    })
    return {
      code,
      map: { version: 3, sources: [file], sourcesContent: [source.text], names, mappings: encoded.mappings },
    }
  }

  /** Beside the import of lensmith, so that it loads no later and directives stay first. */
  #importHelpers(): void {
    if (this.#imports.size === 0) return
    const first = this.module.source.statements.find(
      statement =>
        ts.isImportDeclaration(statement) && isLibrary((statement.moduleSpecifier as ts.StringLiteral).text),
    )!
    for (const [specifier, locals] of this.#imports) {
      const names = [...locals].map(([name, local]) => `${name} as ${local}`)
      this.#text.appendLeft(first.getStart(), `import { ${names.join(', ')} } from '${specifier}'; `)
    }
  }

  /** TypeScript deletes an import whose names are unused, and the module's side effects with it. */
  #keepImports(): void {
    const imported = this.#dropped.filter(identifier => {
      const found = importDeclaredBy(declarationOf(identifier))
      return found && !isLibrary(found.specifier)
    })
    const names = [...new Set(imported.map(identifier => identifier.text))]
    if (imported[0])
      this.declare(
        `function ${this.name('keep_imports')}() {\n  return [${names.join(', ')}]\n}`,
        imported[0],
      )
  }
}
