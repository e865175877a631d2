// The rewritten module: edits in place, an import of the helpers, and the generated functions at the end.
import MagicString, { SourceMap } from 'magic-string'
import { ts } from '../syntax/typescript.js'
import {
  declareLocal,
  type Global,
  type Helper,
  type Host,
  type Local,
  Names,
  type Operand,
} from '../../../codegen/src/door.js'
import { escapeAt } from '../components/component.js'
import type { Resolved } from '../lenses/resolve-lens.js'
import { importDeclaredBy } from '../syntax/bindings.js'
import type { Module } from '../syntax/module.js'
import { isLibrary } from '../syntax/requires.js'
import { declarationOf, declarationsIn } from '../syntax/scopes.js'
import type { TransformResult } from '../types.js'
import { HELPERS, printImports } from './imports.js'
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
  readonly #helpersFrom: string | undefined
  #names: Names | undefined
  readonly #variables: string[] = []
  readonly #locals = new Map<Local, string>()
  #isChanged = false

  constructor(module: Module, helpersFrom?: string) {
    this.module = module
    this.#helpersFrom = helpersFrom
    this.#text = new MagicString(module.text)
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
    return this.imported(HELPERS, name)
  }

  host(operands: ReadonlyMap<unknown, Operand>): Host {
    return {
      helper: name => this.helper(name),
      global: name => this.global(name),
      variable: hint => this.#variables[this.#variables.push(this.name(`lens_${hint}`)) - 1]!,
      local: name => this.#locals.get(name) ?? this.#locals.set(name, this.name(`lens_${name}`)).get(name)!,
      operand: value => operands.get(value),
    }
  }

  noteCompiled({ root, kept, constants }: Resolved): void {
    for (const constant of constants) this.constants.add(constant)
    if (!this.module.isTypeScript) return
    for (const reference of referencesOutside(root, kept)) this.#dropped.push(reference)
  }

  global(name: Global): string {
    const declared = declarationsIn(this.module.source)
    if (!declared.has(name)) return name
    if (name === 'undefined') return 'void 0'
    // An import is the last resort: in a cycle, a function can be called before its module's imports have run.
    return `${declared.has('globalThis') ? this.helper('builtIns') : 'globalThis'}.${name}`
  }

  replace(start: number, end: number, code: string): void {
    const text = this.#escaped(code, start)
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

  finish(skipsMap = false, measuresCoverage = false): Pick<TransformResult, 'code' | 'map'> {
    const { text, file } = this.module
    if (!this.#isChanged) return { code: text, map: null }
    this.#declareShared()
    this.#keepImports()
    if (this.#imports.size > 0)
      this.#text.appendLeft(
        ...printImports(this.#imports, this.module, base => this.name(base), this.#helpersFrom),
      )
    const origins = this.#appendFunctions()
    const code = this.#text.toString()
    const map = { version: 3, sources: [file], sourcesContent: [text], names: [], mappings: '' }
    if (skipsMap) return { code, map }

    const { mappings, names } = this.#text.generateDecodedMap({ hires: 'boundary' })
    // Each generated line maps to its site, so that a stack trace names the call. Coverage would then count it
    // there, and passes over a line that maps to nothing.
    for (const [generated, { line, character }] of origins)
      mappings[generated] = measuresCoverage ? [] : [[0, 0, line, character]]
    const encoded = new SourceMap({
      names,
      sources: [file],
      mappings: Array.from(mappings, line => line ?? []),
    })
    return { code, map: { ...map, names, mappings: encoded.mappings } }
  }

  #escaped(code: string, position: number): string {
    const { component } = this.module
    return component ? escapeAt(component, position, code) : code
  }

  /** At the end of the file, or of a component's outermost script. Gives the site of each line that it adds. */
  #appendFunctions(): Map<number, { line: number; character: number }> {
    const { source, text, component } = this.module
    const end = component?.scripts[0]!.end ?? text.length
    const origins = new Map<number, { line: number; character: number }>()
    let line = text.slice(0, end).split('\n').length
    let code = ''
    for (const { source: declarations, origin } of this.#functions) {
      const site = source.getLineAndCharacterOfPosition(origin)
      for (let n = declarations.split('\n').length; n > 0; n--) origins.set(line++, site)
      line++
      code += `\n${declarations}\n`
    }
    this.#text.appendRight(end, this.#escaped(code, end))
    return origins
  }

  /** What the generated functions share. A `var` is hoisted as they are. */
  #declareShared(): void {
    const shared = [...this.#locals.keys()].map(local => declareLocal(local, this.host(new Map())))
    if (this.#variables.length > 0) shared.push(`var ${this.#variables.join(', ')}`)
    for (const source of shared) this.#functions.push({ source, origin: this.#functions.at(-1)!.origin })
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
