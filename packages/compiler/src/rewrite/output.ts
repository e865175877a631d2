// The rewritten module: edits in place, an import of the helpers, and the generated functions at the end.
import MagicString, { SourceMap } from 'magic-string'
import { ts } from 'ts-morph'
import { type Global, type Helper, Names } from '../../../codegen/src/door.js'
import { isLibrary } from '../lenses/imports.js'
import { importDeclaredBy } from '../syntax/bindings.js'
import type { Module } from '../syntax/module.js'
import { declarationOf, declarationsIn } from '../syntax/scopes.js'
import type { TransformResult } from '../types.js'

export class Output {
  readonly module: Module
  /** The identifiers that are no longer in the code. */
  readonly dropped = new Set<ts.Identifier>()
  readonly #text: MagicString
  readonly #helpers = new Map<Helper, string>()
  readonly #functions: { source: string; origin: number }[] = []
  #names: Names | undefined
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

  helper(name: Helper): string {
    if (!this.#helpers.has(name)) this.#helpers.set(name, this.name(`$${name}`))
    return this.#helpers.get(name)!
  }

  global(name: Global): string {
    if (!declarationsIn(this.module.source).has(name)) return name
    return name === 'undefined' ? 'void 0' : `${this.helper('builtIns')}.${name}`
  }

  replace(start: number, end: number, text: string): void {
    if (start < end) this.#text.update(start, end, text)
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
    if (this.#helpers.size === 0) return
    const first = this.module.source.statements.find(
      statement =>
        ts.isImportDeclaration(statement) && isLibrary((statement.moduleSpecifier as ts.StringLiteral).text),
    )!
    const names = [...this.#helpers].map(([name, local]) => `${name} as ${local}`)
    this.#text.appendLeft(first.getStart(), `import { ${names.join(', ')} } from 'lensmith/internal'; `)
  }

  /** TypeScript deletes an import whose names are unused, and the module's side effects with it. */
  #keepImports(): void {
    if (!this.module.isTypeScript) return
    const imported = [...this.dropped].filter(identifier => {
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
