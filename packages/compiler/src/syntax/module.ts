import { ts } from './typescript.js'
import { type Component, readComponent } from '../components/component.js'
import { languageOf } from '../language.js'
import type { Language } from '../types.js'

/** A parsed file, with what one pass over its tree gathers. */
export interface Module {
  readonly file: string
  /** As it was given. For a component, `source` has the same code at the same positions, without the markup. */
  readonly text: string
  readonly source: ts.SourceFile
  readonly component: Component | undefined
  readonly isTypeScript: boolean
  /** Whether it has a `require` or an `import()`, which need not stand at the top level. */
  readonly mayImportInside: boolean
  readonly calls: readonly ts.CallExpression[]
  readonly variables: readonly ts.VariableDeclaration[]
  /** Every identifier, by its text. */
  readonly identifiers: ReadonlyMap<string, readonly ts.Identifier[]>
}

/** Why a file could not be parsed. */
export interface SyntaxFault {
  /** With the file, line and column. */
  readonly fault: string
}

function parse(code: string, file: string, language: Language): ts.SourceFile | SyntaxFault {
  const { JS, JSX, TS, TSX } = ts.ScriptKind
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  try {
    const source = ts.createSourceFile(
      file,
      code,
      options,
      false,
      { js: JS, jsx: JSX, ts: TS, tsx: TSX }[language],
    )
    // The public way to these diagnostics is a whole program, which costs several times the parse.
    const [error] = (source as unknown as { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics
    if (!error) return source
    const { line, character } = source.getLineAndCharacterOfPosition(error.start)
    const message = ts.flattenDiagnosticMessageText(error.messageText, ' ').replace(/\.$/, '')
    return { fault: `${file}:${line + 1}:${character + 1} has a syntax error: ${message}` }
  } catch (error) {
    if (error instanceof RangeError) return { fault: `${file} is nested too deep for the parser` }
    throw error
  }
}

/** A source file points to its module, for the reason given at `perNode`. */
type Parsed = ts.SourceFile & { module: Module }

export const moduleOf = (node: ts.Node): Module => (node.getSourceFile() as Parsed).module

/** Without a language, the file's extension says what the text is. */
export function parseModule(text: string, file: string, given?: Language): Module | SyntaxFault {
  let component: Component | undefined
  try {
    component = given ? undefined : readComponent(text, file)
  } catch (error) {
    return { fault: `${file} cannot be read by its framework's parser: ${(error as Error).message}` }
  }
  const language = given ?? component?.language ?? languageOf(file) ?? 'ts'
  const source = parse(component?.script ?? text, file, language)
  if ('fault' in source) return source
  const calls: ts.CallExpression[] = []
  const variables: ts.VariableDeclaration[] = []
  const identifiers = new Map<string, ts.Identifier[]>()

  // A stack and no recursion, because a long chain of `+` is a very deep tree.
  const stack: ts.Node[] = []
  let parent: ts.Node | undefined = source
  const visit = (node: ts.Node): void => {
    ;(node as { parent: unknown }).parent = parent
    if (ts.isIdentifier(node)) {
      const uses = identifiers.get(node.text)
      if (uses) uses.push(node)
      else identifiers.set(node.text, [node])
      return
    }
    if (ts.isCallExpression(node)) calls.push(node)
    else if (ts.isVariableDeclaration(node)) variables.push(node)
    stack.push(node)
  }
  for (; parent; parent = stack.pop()) ts.forEachChild(parent, visit)

  const isTypeScript = language.startsWith('ts')
  const mayImportInside =
    identifiers.has('require') ||
    calls.some(({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword)
  const module = {
    file,
    text,
    source,
    component,
    isTypeScript,
    mayImportInside,
    calls,
    variables,
    identifiers,
  }
  return ((source as Parsed).module = module)
}
