// Values and names as JavaScript source. Users' text enters generated code through this file alone.

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

const RESERVED = new Set(
  `abstract accessor arguments as async await break case catch class const continue debugger declare default delete
  do else enum eval export exports extends false finally for function global if implements import in instanceof interface
  let module namespace new null of package private protected public require return satisfies static super switch
  this throw true try type typeof undefined using var void while with yield`.split(/\s+/),
)

/** Also escapes what would end a line or an inline `<script>`. */
export function stringLiteral(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  const json = JSON.stringify(text).replace(/[<\u2028\u2029]/g, escape)
  return text.includes("'")
    ? json
    : `'${json.slice(1, -1).replace(/\\(.)/g, (pair, next) => (next === '"' ? '"' : pair))}'`
}

export function isLiteral(value: unknown): boolean {
  return Object(value) !== value && typeof value !== 'symbol'
}

/** Any primitive but a symbol or `undefined`. `NaN` and `Infinity` are names that a module could shadow. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'number' && !Number.isFinite(value)) return `(${Math.sign(value) || 0} / 0)`
  return Object.is(value, -0) ? '-0' : String(value)
}

/**
 * A key, and whether the user wrote it without quotes. A minifier that mangles properties renames only those, so
 * generated code spells each key as the user did.
 */
export interface Spelling {
  readonly key: string | number
  readonly isBare: boolean
}

const isName = ({ key, isBare }: Spelling): boolean => isBare && IDENTIFIER.test(key as string)

/** A key as a value. The comment tells esbuild and terser to rename it with the property. */
export function keyLiteral(spelling: Spelling): string {
  return `${spelling.isBare ? '/* @__KEY__ */ ' : ''}${literal(spelling.key)}`
}

export function member(object: string, spelling: Spelling): string {
  return isName(spelling) ? `${object}.${spelling.key}` : `${object}[${keyLiteral(spelling)}]`
}

/** A key in an object literal. A bare or quoted `__proto__` would set the prototype. */
export function propertyName(spelling: Spelling): string {
  const { key } = spelling
  if (key === '__proto__' || (typeof key === 'number' && key < 0)) return `[${literal(key)}]`
  return isName(spelling) ? (key as string) : keyLiteral(spelling)
}

/** The rule that an inherited function counts as absent. `Object` is the code for that global. */
export function isInheritedFunction(value: string, parent: string, key: string, Object: string): string {
  return `typeof ${value} === 'function' && !${Object}.hasOwn(${parent}, ${key})`
}

/** A camel-case name after `hint`. It starts in lower case, so it hides no built-in class. */
export function localName(hint: string): string {
  const words = hint.slice(0, 32).match(/[A-Za-z][A-Za-z\d]*/g) ?? ['value']
  const name = words
    .map((word, i) => word[0]![i === 0 ? 'toLowerCase' : 'toUpperCase']() + word.slice(1))
    .join('')
  return RESERVED.has(name) ? `${name}Value` : name
}

/** Hands out names, each once. */
export class Names {
  readonly #taken: Set<string>
  readonly #counts = new Map<string, number>()

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken)
  }

  get taken(): ReadonlySet<string> {
    return this.#taken
  }

  unique(base: string): string {
    let count = this.#counts.get(base) ?? 1
    let name = base
    while (this.#taken.has(name)) name = `${base}${++count}`
    this.#counts.set(base, count)
    this.#taken.add(name)
    return name
  }
}
