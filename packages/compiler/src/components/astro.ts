// An Astro file holds several modules: the frontmatter with the template, and each script for the browser. The plugin
// compiles what Astro makes of them, which comes without a source map. So their code is also read here, with the
// markup blanked, to tell the user where each call stands. Astro's own parser differs from version to version.
import { isWaiver } from '../waivers.js'
import { blank, type Span } from './outline.js'

const FRONTMATTER = /^([^<{]*?^[ \t]*---)([^]*?)^[ \t]*---/dm
const MARKUP = /<!--[^]*?-->|<\/[^>]*>|<(?:[a-z][^\s/>]*|(?=>))|\{/gi
const IN_TAG = /"[^"]*"|'[^']*'|=\s*`|\{|\/?>/g
const IN_TEMPLATE_LITERAL = /\\[^]|\$\{|[^]/g
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[\p{ID_Continue}$]+|\S/gu
const REST_OF_REGEXP = /(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])*\//y

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

/** Astro bundles a script only if it has no attribute but `src`. */
const BUNDLED_SCRIPT = /^<script(\s+src=("[^"]*"|'[^']*'))?\s*\/?>$/

/** After any other token, `<` and `/` are operators. */
const BEFORE_OPERAND = /^([^\p{ID_Continue}$)\]}"'`]|return|else|await|typeof)$/u

/** Turns markup into an array of the expressions in it: `<b id={a}>{c}</b>` becomes `[     ,a  ,c    ]`. */
class Template {
  readonly scripts: Span[] = []
  readonly code: string[]
  readonly #text: string
  #position: number

  constructor(text: string, start: number) {
    this.#text = text
    this.#position = start
    this.code = blank(text).split('')
    this.#markup(false)
  }

  /** Moves past the next match. Without one, it gives `''` and moves to the end. */
  #next(pattern: RegExp): string {
    pattern.lastIndex = this.#position
    const match = pattern.exec(this.#text)
    this.#position = match ? pattern.lastIndex : this.#text.length
    return match?.[0] ?? ''
  }

  /** Writes code that ends where the reading has got to. */
  #keep(code: string): void {
    for (let i = 0; i < code.length; i++) this.code[this.#position - code.length + i] = code[i]!
  }

  /** Inside an expression, markup ends with the last of the elements that stand in a row. */
  #markup(isInExpression: boolean): void {
    let depth = 0
    for (let found; (found = this.#next(MARKUP));) {
      if (found === '{') this.#expression()
      else if (found.startsWith('<!--')) this.#comment(found)
      else if (found.startsWith('</')) depth--
      else if (this.#opensElement(found.slice(1))) depth++
      if (isInExpression && depth <= 0 && !/^\s*<(?!\/)/.test(this.#text.slice(this.#position))) return
    }
  }

  #comment(comment: string): void {
    if (isWaiver(comment) && !comment.includes('\n')) this.#keep('/*lensmith-runtime*/')
  }

  /** Reads the rest of a start tag, and any text in the element that holds no expressions. */
  #opensElement(name: string): boolean {
    const start = this.#position - name.length - 1
    let found
    while ((found = this.#next(IN_TAG)) && !found.endsWith('>')) {
      if (found === '{') this.#expression()
      else if (found.endsWith('`')) this.#templateLiteral(',`')
    }
    const tag = this.#text.slice(start, this.#position)
    const isOpen = found === '>' && !VOID_ELEMENT.test(name)
    const content = this.#position
    if (isOpen && (name === 'script' || name === 'style' || /\sis:raw\b/.test(tag)))
      this.#position = Math.max(content, this.#text.indexOf(`</${name}`, content))
    if (BUNDLED_SCRIPT.test(tag)) this.scripts.push({ start: content, end: this.#position })
    return isOpen
  }

  #expression(): void {
    this.#keep(',')
    this.#codeUpToBrace()
  }

  #codeUpToBrace(): void {
    let depth = 0
    let previous = '{'
    for (let token; (token = this.#next(TOKEN));) {
      if (token === '}' && depth-- === 0) return
      if (token === '{') depth++
      this.#keep(token)
      if (/^\/[/*]/.test(token)) continue
      const isOperand = BEFORE_OPERAND.test(previous)
      previous = token
      if (token === '`') this.#templateLiteral('`')
      else if (isOperand && (token === '/' || token === '<')) {
        if (token === '/') this.#keep(this.#next(REST_OF_REGEXP))
        else this.#nestedMarkup()
        previous = ')'
      }
    }
  }

  #nestedMarkup(): void {
    this.#keep('[')
    this.#position--
    this.#markup(true)
    this.#keep(']')
  }

  #templateLiteral(opening: string): void {
    this.#keep(opening)
    for (let found; (found = this.#next(IN_TEMPLATE_LITERAL));) {
      this.#keep(found)
      if (found === '`') return
      if (found !== '${') continue
      this.#codeUpToBrace()
      this.#keep('}')
    }
  }
}

/** The module for the server, and then each script that Astro bundles. Every character of code keeps its place. */
export function modulesOfAstro(text: string): string[] {
  const only = ({ start, end }: Span): string => blank(text.slice(0, start)) + text.slice(start, end)
  const frontmatter = FRONTMATTER.exec(text)
  const [start, end] = frontmatter?.index === 0 ? frontmatter.indices![2]! : [0, 0]
  const { code, scripts } = new Template(text, end === 0 ? 0 : frontmatter![0].length)
  // The closing fence makes room for the bracket. Without frontmatter, the template can name no verb.
  const server = end ? `${only({ start, end })};[${code.slice(end + 2).join('')}\n]` : ''
  return [server, ...scripts.map(only)]
}
