import { ts } from './typescript.js'
import { languageOf } from '../language.js'
import type { Language } from '../types.js'

/** A parsed file, with what one pass over its tree gathers. */
export interface Module {
  readonly file: string
  readonly source: ts.SourceFile
  readonly isTypeScript: boolean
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

export function parseModule(
  code: string,
  file: string,
  language = languageOf(file) ?? 'ts',
): Module | SyntaxFault {
  const source = parse(code, file, language)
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

  return { file, source, isTypeScript: language.startsWith('ts'), calls, variables, identifiers }
}
