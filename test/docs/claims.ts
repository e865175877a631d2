// Turns the comments `// => value` and `// throws code` into assertions.
import MagicString from 'magic-string'
import { ts } from 'ts-morph'

/** A long value may go on over further comment lines, each indented or starting with a closing bracket. */
const CLAIM = /\/\/ (?:=> (?<value>.*(?:\n *\/\/ [ \]})].*)*)|throws (?<code>\w+))/g

/** The statements that can carry a claim, by the position where they end. */
function statementsOf(source: ts.SourceFile): Map<number, ts.Statement> {
  const found = new Map<number, ts.Statement>()
  const visit = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node) || ts.isVariableStatement(node)) found.set(node.end, node)
    node.forEachChild(visit)
  }
  visit(source)
  return found
}

function valueOf(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isExpressionStatement(statement)) return statement.expression
  return (statement as ts.VariableStatement).declarationList.declarations.at(-1)?.initializer
}

/** `runtime` is the specifier of `assertions.js`. Every line keeps its number. */
export function withAssertions(code: string, runtime: string): string {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)
  const statements = statementsOf(source)
  const edited = new MagicString(code)
  const lines: number[] = []
  for (const { index, groups } of code.matchAll(CLAIM)) {
    const line = source.getLineAndCharacterOfPosition(index).line + 1
    const statement = statements.get(code.slice(0, index).replace(/ *\n? *$/, '').length)
    const value = statement && valueOf(statement)
    if (!statement || !value)
      throw new Error(`Line ${line}: this claim follows no statement, so it checks nothing.`)
    lines.push(line)
    if (groups.code) {
      const check = `__docs.threw(${line}, ${JSON.stringify(groups.code)}, error)`
      edited.appendRight(statement.getStart(), 'try { ')
      edited.appendLeft(statement.end, `; throw __docs.NOTHING } catch (error) { ${check} }`)
    } else {
      const expected = groups.value.replace(/\n *\/\//g, '')
      edited.appendRight(value.getStart(), `__docs.gave(${line}, (`)
      edited.appendLeft(value.end, `), (${expected}))`)
    }
  }
  return `import * as __docs from ${JSON.stringify(runtime)}; __docs.expectClaims([${lines}]);${edited}`
}
