import { jsonpath, type JSONPathQuery } from 'json-p3'
import { expectedAt, type Scanned, tooNested } from './tokens.js'

/** The parser mostly says what it found. Each row turns one of its complaints into what was expected. */
const EXPECTATIONS: readonly [complaint: RegExp, expectation: string][] = [
  [/^expected '\$'|^can't backup.*\(''/, '$'],
  [/^expected '\.'|^trailing whitespace/, '., .. or ['],
  [/shorthand|after dot|^can't backup/, 'a name or *'],
  [/descend[ae]nt/, 'a name, * or ['],
  [/leading zero|out of range/, 'a safe integer without a leading zero'],
  [/bracketed|trailing comma/, 'a selector (a quoted name, an index, a slice, * or a filter)'],
  [/must be compared/, 'a comparison of this value'],
  [/not comparable/, 'a literal, a singular query or a function that gives a value'],
  [/^no such function/, 'length, count, match, search or value'],
  [/^(match|search)\(\) takes/, 'two arguments'],
  [/\(\) takes/, 'one argument'],
  [/ValueType/, 'a literal, a singular query or a function that gives a value'],
  [/NodesType/, 'a query'],
  [/^unbalanced/, 'a matching bracket'],
  [/^expected token/, 'an operator, a comma or a closing bracket'],
]

export function parse(source: Scanned): JSONPathQuery {
  try {
    return jsonpath.compile(source.masked)
  } catch (error) {
    // The parser recurses once per operator, so thousands of them in a row use up the stack.
    if (!(error instanceof jsonpath.JSONPathError)) return tooNested()
    const [, expectation = 'a query, a literal or a function'] =
      EXPECTATIONS.find(([complaint]) => complaint.test(error.message)) ?? []
    return expectedAt(source, error.token.index, expectation)
  }
}
