import { ts } from 'ts-morph'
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

const SCRIPT_KINDS = {
  js: ts.ScriptKind.JS,
  jsx: ts.ScriptKind.JSX,
  ts: ts.ScriptKind.TS,
  tsx: ts.ScriptKind.TSX,
}

function parse(code: string, file: string, language: Language): ts.SourceFile | undefined {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  try {
    const source = ts.createSourceFile(file, code, options, false, SCRIPT_KINDS[language])
    // The public way to these diagnostics is a whole program, which costs several times the parse.
    return (source as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0
      ? undefined
      : source
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** `undefined` if the file has a syntax error, or is nested too deep for the parser. */
export function parseModule(
  code: string,
  file: string,
  language = languageOf(file) ?? 'ts',
): Module | undefined {
  const source = parse(code, file, language)
  if (!source) return undefined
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
