import { blank, namesIn, type Outline, parserBeside, type Span } from './outline.js'

// The parts of Svelte's syntax tree that are used. Its expressions are ESTree.
interface Node extends Span {
  readonly type: string
  readonly [field: string]: unknown
}

interface Script extends Span {
  readonly content: Span & { readonly body: readonly Node[] }
}

interface Root {
  readonly module?: Script | null
  readonly instance?: Script | null
  readonly fragment: Node
}

interface Parser {
  parse(source: string, options: { modern: true }): Root
}

const EXPRESSION = /Expression$|^Identifier$|Literal$/

/** By type of node, the fields that declare names. */
const DECLARING: Readonly<Record<string, readonly string[]>> = {
  AwaitBlock: ['value', 'error'],
  EachBlock: ['context', 'index'],
  LetDirective: ['name', 'expression'],
  SnippetBlock: ['expression', 'parameters'],
  VariableDeclarator: ['id'],
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string'

function readNode(node: Node, source: string, outline: Outline): void {
  const textOf = (value: unknown): string =>
    isNode(value) ? source.slice(value.start, value.end) : typeof value === 'string' ? value : ''
  if (EXPRESSION.test(node.type)) {
    outline.pieces.push({ start: node.start, end: node.end, code: textOf(node) })
    return
  }
  if (node.type === 'BindDirective') outline.assigned.push(textOf(node.expression))
  for (const [field, content] of Object.entries(node)) {
    for (const value of [content].flat()) {
      if (DECLARING[node.type]?.includes(field)) outline.declared.push(...namesIn(textOf(value)))
      else if (isNode(value)) readNode(value, source, outline)
    }
  }
}

/** Before runes, `export let name` declared a prop, which the parent assigns to. */
function propsOf({ content }: Script, source: string): string[] {
  return content.body
    .filter(({ type }) => type === 'ExportNamedDeclaration')
    .flatMap(({ declaration, specifiers }) => [
      ...((declaration as { declarations?: { id: Span }[] } | null)?.declarations?.map(({ id }) => id) ?? []),
      ...(specifiers as Span[]),
    ])
    .flatMap(({ start, end }) => namesIn(source.slice(start, end)))
}

function parse(source: string, file: string): Root {
  const parser = parserBeside<Parser>(file, 'svelte/compiler')
  try {
    return parser.parse(source, { modern: true })
  } catch {
    // The styles may be waiting for a preprocessor.
    return parser.parse(source.replace(/^<style\b[^]*?<\/style>/gm, blank), { modern: true })
  }
}

export function outlineSvelte(source: string, file: string): Outline {
  const { module, instance, fragment } = parse(source, file)
  const scripts = [module, instance].flatMap(script => script ?? [])
  const isTyped = scripts.some(({ start, content }) =>
    /\blang=["']?(ts|typescript)\b/.test(source.slice(start, content.start)),
  )
  const outline: Outline = {
    language: isTyped ? 'ts' : 'js',
    scripts: scripts.map(({ content: { start, end } }) => ({ start, end })),
    pieces: [],
    declared: [],
    mentioned: [],
    assigned: instance ? propsOf(instance, source) : [],
  }
  readNode(fragment, source, outline)
  return outline
}
