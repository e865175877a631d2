// A Vue or Svelte component is compiled as the script that is left when its markup is blanked out. Every
// character of code keeps its place, so the edits and the positions of that script hold for the component.
import { frameworkOf } from '../language.js'
import { blank, type Outline, type Piece, type Span } from './outline.js'
import { outlineSvelte } from './svelte.js'
import { outlineVue } from './vue.js'

export interface Component extends Outline {
  readonly script: string
}

/** A name that no script declares, for what the framework assigns. */
const UNKNOWN = 'lensmith$unknown'

/** Only these can hold a site. The others matter for what they do to variables, which they can do anywhere. */
const hasCall = ({ code }: Piece): boolean => code.includes('(')

function inPlace(text: string, { scripts, pieces }: Outline): string {
  const characters = blank(text).split('')
  const put = (code: string, start: number): void => {
    for (let i = 0; i < code.length; i++) characters[start + i] = code[i]!
  }
  /** Takes the places of the delimiters around a span. Line ends have to stay. */
  const surround = ({ start, end }: Span, before: string, after: string): void => {
    for (const mark of before.split('').reverse()) put(mark, (start = characters.lastIndexOf(' ', start - 1)))
    put(after, characters.indexOf(' ', end))
  }
  for (const script of scripts) {
    put(text.slice(script.start, script.end), script.start)
    surround(script, ';', ';')
  }
  for (const piece of pieces.filter(hasCall)) {
    put(piece.code, piece.start)
    if (piece.isStatements) surround(piece, ';{', '}')
    else surround(piece, '[', ']')
  }
  return characters.join('')
}

function assignmentTo(target: string): string {
  const [chain = UNKNOWN] = /^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+)*/u.exec(target.trim()) ?? []
  return `${chain}${chain === target.trim() ? '' : `[${UNKNOWN}]`} = ${UNKNOWN}`
}

function afterwards({ pieces, mentioned, assigned }: Outline): string[] {
  const others = pieces.filter(piece => !hasCall(piece))
  return [
    ...others.map(({ code, isStatements }) => (isStatements ? `{${code}\n}` : `[${code}\n]`)),
    ...mentioned.filter(isVariableName).map(name => `[${name}]`),
    ...assigned.filter(target => isVariableName(target.trim())).map(assignmentTo),
  ]
}

/** `:class` and `:for` name props, but could not name variables. */
function isVariableName(name: string): boolean {
  return !/^(case|class|const|default|delete|do|for|function|if|in|new|null|this|var|void|with)$/.test(name)
}

/** `undefined` for a file that is no component. Throws what the framework's parser throws. */
export function readComponent(text: string, file: string): Component | undefined {
  const framework = frameworkOf(file)
  if (!framework || !/<script\b/.test(text)) return undefined
  // Svelte drops a byte order mark, and would count from after it.
  const source = text.replace(/^\ufeff/, ' ')
  const outline = framework === 'vue' ? outlineVue(source, file) : outlineSvelte(source, file)
  return { ...outline, script: [inPlace(text, outline), ...afterwards(outline)].join('\n;') }
}

/** When the code at a position runs: each script in its turn, and the template last. */
export function turnAt({ scripts }: Component, position: number): number {
  const turn = scripts.findIndex(({ start, end }) => start <= position && position < end)
  return turn < 0 ? scripts.length : turn
}

export function pieceAt({ pieces }: Component, position: number): Piece | undefined {
  return pieces.find(({ start, end }) => start <= position && position < end)
}

/** Generated code, as it must be written at that place in the component. */
export function escapeAt(component: Component, position: number, code: string): string {
  if (pieceAt(component, position)?.isInAttribute)
    return code.replace(/["&']/g, mark => `&#${mark.charCodeAt(0)};`)
  return code.replace(/<(?=\/script|!--)/gi, '\\x3c')
}
