import { languageOf } from '../language.js'
import { namesIn, type Outline, parserBeside, type Span } from './outline.js'

// The parts of Vue's syntax tree that are used.
interface Located {
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } }
}

interface Expression extends Located {
  readonly content: string
  readonly isStatic?: boolean
  readonly ast?: { readonly type: string } | false | null
}

interface Directive {
  readonly name: string
  readonly arg?: Expression
  readonly exp?: Expression
  readonly forParseResult?: Record<'value' | 'key' | 'index', Expression | undefined> & { source: Expression }
}

interface Node {
  readonly content?: string | Expression
  readonly props?: readonly Directive[]
  readonly children?: readonly Node[]
}

interface Block extends Located {
  readonly lang?: string
  readonly src?: string
  readonly ast?: Node
}

interface Parser {
  parse(
    source: string,
    options: { sourceMap: boolean },
  ): { descriptor: Record<'script' | 'scriptSetup' | 'template', Block | null>; errors: Error[] }
}

const spanOf = ({ loc }: Located): Span => ({ start: loc.start.offset, end: loc.end.offset })

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase())

function readDirective({ name, arg, exp, forParseResult: loop }: Directive, outline: Outline): void {
  if (arg && (!arg.isStatic || (name === 'bind' && !exp)))
    outline.mentioned.push(...namesIn(camelCase(arg.content)))
  const patterns = loop ? [loop.value, loop.key, loop.index] : name === 'slot' ? [exp] : []
  for (const pattern of patterns) outline.declared.push(...namesIn(pattern?.content ?? ''))

  const value = loop?.source ?? exp
  if (!value || name === 'slot') return
  if (name === 'model') outline.assigned.push(value.content)
  const isStatements = Boolean(value.ast) && (value.ast as { type: string }).type === 'Program'
  outline.pieces.push({ ...spanOf(value), code: value.content, isStatements, isInAttribute: true })
}

function readNode({ content, props = [], children = [] }: Node, outline: Outline): void {
  if (typeof content === 'object') outline.pieces.push({ ...spanOf(content), code: content.content })
  for (const directive of props) readDirective(directive, outline)
  for (const child of children) readNode(child, outline)
}

export function outlineVue(source: string, file: string): Outline {
  const { descriptor, errors } = parserBeside<Parser>(file, 'vue/compiler-sfc').parse(source, {
    sourceMap: false,
  })
  if (errors[0]) throw errors[0]
  const { script, scriptSetup, template } = descriptor
  const outline: Outline = {
    language: languageOf(`.${(scriptSetup ?? script)?.lang}`) ?? 'js',
    scripts: [script, scriptSetup].flatMap(block => (block ? [spanOf(block)] : [])),
    isSetupOnly: !script,
    pieces: [],
    declared: [],
    mentioned: [],
    assigned: [],
  }
  // Without `<script setup>`, a template sees the component's members, and none of its imports.
  if (!scriptSetup || !template) return outline
  // One that cannot be read here could do anything to a variable, as `eval` can.
  if (!template.ast || template.src || (template.lang ?? 'html') !== 'html') outline.mentioned.push('eval')
  else readNode(template.ast, outline)
  return outline
}
