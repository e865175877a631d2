// An import may reach a module of the input by a way that does not move with the file: `#state` under
// `"imports": { "#*": "./dist/*" }`, the package's own name, or `../dist/state.js`. The output would then load
// the input's module beside its own, and the two would not share their state. So such an import is made relative.
import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve, sep } from 'node:path'
import MagicString from 'magic-string'
import { findUp } from '../../find-up.js'
import { type ImportKind, isRelative } from '../../modules/resolution.js'
import { candidatesAsNode, resolveAsNode } from '../../node-resolver.js'
import { type Module, parseModule } from '../../syntax/module.js'
import { loadParser, ts } from '../../syntax/typescript.js'
import type { SourceMap } from '../../types.js'
import { contains } from '../files.js'

interface Request {
  readonly node: ts.Expression
  readonly kind: ImportKind
}

/** The start of each specifier, and of some other strings. Only a file with a suspect among them is parsed. */
const MAY_BE_SPECIFIER =
  /(?:from|import|require|resolve)(?=(?:\s|\(|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n)*["'`]([^"'`\n]+?)(?:["'`]|\$\{))/g

/** Stands for the part of a specifier that is known only at run time. */
const ANYTHING = 'anything'

function requestsIn({ source, calls }: Module): Request[] {
  const declared = source.statements.flatMap(statement =>
    ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
      ? (statement.moduleSpecifier ?? [])
      : [],
  )
  const called = calls.flatMap(({ expression, arguments: [node] }): Request[] => {
    const callee = expression.end - expression.getStart() < 30 ? expression.getText() : ''
    if (node && /^import(\.meta\.resolve)?$/.test(callee)) return [{ node, kind: 'import' }]
    return node && /^(module\.|_*)require(\.resolve)?$/.test(callee) ? [{ node, kind: 'require' }] : []
  })
  return [...declared.map((node): Request => ({ node, kind: 'import' })), ...called]
}

function exampleOf(node: ts.Expression): string {
  if (ts.isStringLiteralLike(node)) return node.text
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(span => span.literal)].map(({ text }) => text).join(ANYTHING)
  const isJoined = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken
  return isJoined ? exampleOf(node.left) + exampleOf(node.right) : ANYTHING
}

function relativeSpecifier(file: string, target: string, kind: ImportKind): string {
  const path = relative(dirname(file), target).replaceAll(sep, '/')
  const specifier = path.startsWith('../') ? path : `./${path}`
  return kind === 'import' ? specifier.replace(/[%#?]/g, encodeURIComponent) : specifier
}

function isAnsweredBy(manifest: string, specifier: string): boolean {
  const { name } = JSON.parse(readFileSync(manifest, 'utf8').trim())
  return specifier.startsWith('#') || `${specifier}/`.startsWith(`${name}/`)
}

export class OwnImports {
  readonly #input: string
  readonly #output: string
  readonly #answers = new Map<string, boolean>()

  /** Both are real paths. */
  constructor(input: string, output: string) {
    this.#input = input
    this.#output = output
  }

  /** `undefined` if no import has to change. Throws at one that has to and cannot. */
  rewrite(code: string, file: string): { code: string; map: SourceMap } | undefined {
    const isSuspect = (start: string): boolean =>
      this.#leadsBack(start, file, 'import') || this.#leadsBack(start, file, 'require')
    const starts = Array.from(code.matchAll(MAY_BE_SPECIFIER), ([, start]) => start!)
    if (!starts.some(start => start.startsWith('#') || isSuspect(start) || isSuspect(start + ANYTHING)))
      return undefined
    loadParser()
    const module = parseModule(code, file)
    if ('fault' in module) return undefined

    const text = new MagicString(code)
    for (const request of requestsIn(module)) {
      const { node, kind } = request
      if (!this.#leadsBack(exampleOf(node), file, kind)) continue
      const specifier = relativeSpecifier(file, this.#targetOf(request, module), kind)
      text.update(node.getStart(), node.end, JSON.stringify(specifier))
    }
    if (!text.hasChanged()) return undefined
    const { mappings, names } = text.generateMap({ hires: 'boundary' })
    return {
      code: text.toString(),
      map: { version: 3, sources: [file], sourcesContent: [code], names, mappings },
    }
  }

  #targetOf({ node, kind }: Request, { file, source }: Module): string {
    const isLiteral = ts.isStringLiteralLike(node)
    const target = isLiteral && resolveAsNode(node.text, file, kind)
    if (typeof target === 'string') return target
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1
    const [input, output] = [this.#input, this.#output].map(folder => relative('.', folder))
    const why = isLiteral ? 'it has no one file as its target' : 'it is put together at run time'
    throw new Error(
      `${relative('.', file)}:${line}: ${node.getText()} would load a second copy of a module from ${input}, and cannot be rewritten, since ${why}. Use a relative path, or have package.json lead it to ${output}\nNothing was changed.`,
    )
  }

  /** Whether the import, made by the file's copy in the output, could arrive in the input. */
  #leadsBack(specifier: string, file: string, kind: ImportKind): boolean {
    const folder = dirname(file)
    const moved = join(this.#output, relative(this.#input, folder))
    if (isBuiltin(specifier) || (isRelative(specifier) && contains(this.#output, resolve(moved, specifier))))
      return false
    const key = [folder, kind, specifier].join('\0')
    if (!this.#answers.has(key)) this.#answers.set(key, this.#isOutsideWayIn(specifier, file, kind))
    return this.#answers.get(key)!
  }

  /** A package.json or a node_modules inside the input is copied, and then leads into the output. */
  #isOutsideWayIn(specifier: string, file: string, kind: ImportKind): boolean {
    const isWayIn = [resolveAsNode(specifier, file, kind), ...candidatesAsNode(specifier, file, kind)].some(
      target =>
        typeof target === 'string' &&
        contains(this.#input, target) &&
        !relative(this.#input, target).split(sep).includes('node_modules'),
    )
    if (!isWayIn) return false
    const manifest = findUp('package.json', dirname(file))
    return !(manifest && contains(this.#input, manifest) && isAnsweredBy(manifest, specifier))
  }
}
