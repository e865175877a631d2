import { localName, Names } from './source.js'

/** Engines and bundlers parse only so deep. */
const MAX_NESTING = 200

export type Case = readonly [condition: string, value: string]

/** The body of one generated function. */
export class Writer {
  readonly #lines: (string | undefined)[] = []
  readonly #top: string[] = []
  readonly #names: Names
  #indent = '  '

  constructor(taken: Iterable<string>) {
    this.#names = new Names(taken)
  }

  name(hint: string): string {
    return this.#names.unique(localName(hint))
  }

  line(statement: string): void {
    // There are no semicolons, so a line must not read as the end of the one before.
    this.#lines.push(this.#indent + (/^[([`+\-/]/.test(statement) ? `;${statement}` : statement))
  }

  const(hint: string, code: string): string {
    const name = this.name(hint)
    this.line(`const ${name} = ${code}`)
    return name
  }

  /** A constant that is worked out on entry, and so once however often a loop passes here. */
  constAtTop(hint: string, code: string): string {
    const name = this.name(hint)
    this.#top.push(`  const ${name} = ${code}`)
    return name
  }

  let(hint: string, code?: string): string {
    const name = this.name(hint)
    this.line(code === undefined ? `let ${name}` : `let ${name} = ${code}`)
    return name
  }

  /** A constant that takes the value of the first case whose condition holds, one case a line. */
  choose(hint: string, cases: readonly Case[], otherwise: string): string {
    const lines = [...cases.map(([condition, value]) => `${condition} ? ${value}`), otherwise]
    return this.const(hint, lines.join(`\n${this.#indent}  : `))
  }

  /** A variable that is declared here only if later code asks for its name. */
  lazy(hint: string, code: () => string, keyword = 'const'): () => string {
    const [at, indent] = [this.#lines.push(undefined) - 1, this.#indent]
    let name: string | undefined
    return () => {
      if (name === undefined) this.#lines[at] = `${indent}${keyword} ${(name = this.name(hint))} = ${code()}`
      return name
    }
  }

  block<T>(head: string, body: () => T, end = '}'): T {
    this.line(head ? `${head} {` : '{')
    this.#indent += '  '
    if (this.#indent.length > 2 * MAX_NESTING) throw new RangeError('The generated code is nested too deep')
    const result = body()
    this.#indent = this.#indent.slice(2)
    this.line(end)
    return result
  }

  /** A labelled block. `body` gets the statement that leaves it. */
  escapable<T>(hint: string, body: (leave: string) => T): T {
    const label = this.name(hint)
    return this.block(`${label}:`, () => body(`break ${label}`))
  }

  declaration(name: string, parameters: readonly string[]): string {
    const body = this.#lines.filter(line => line !== undefined)
    return [`function ${name}(${parameters.join(', ')}) {`, ...this.#top, ...body, '}'].join('\n')
  }
}
