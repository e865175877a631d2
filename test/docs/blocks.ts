// The TypeScript examples of a Markdown page.

export interface Block {
  /** The line of the opening fence, from 1. */
  readonly line: number
  /** Led by blank lines, so that a line of the code has the number that it has on the page. */
  readonly code: string
  /** False for a `ts config` fence, which is only type-checked. */
  readonly runs: boolean
}

const FENCED = /^( *)(`{3,})([^`\n]*)\n([^]*?)^ *\2`* *$/gm

export function blocksOf(markdown: string): Block[] {
  const text = markdown.replaceAll('\r\n', '\n')
  return [...text.matchAll(FENCED)].flatMap(({ 1: indent, 3: info, 4: body, index }) => {
    const [language, ...flags] = info.trim().split(/\s+/)
    if (language !== 'ts') return []
    const line = text.slice(0, index).split('\n').length
    const code = '\n'.repeat(line) + body.replace(new RegExp(`^${indent}`, 'gm'), '')
    return [{ line, code, runs: !flags.includes('config') }]
  })
}
