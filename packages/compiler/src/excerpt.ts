import type { Site } from './types.js'

export function lineOf(code: string, { line }: Site): string {
  return code.split(/\r\n|[\r\n\u2028\u2029]/, line).at(-1)!
}

/** The site's line, with a caret under its column. */
export function excerpt(code: string, site: Site): string {
  const text = lineOf(code, site)
  const gutter = `  ${site.line}`
  return `${gutter} | ${text}\n${' '.repeat(gutter.length)} | ${text.slice(0, site.column - 1).replace(/[^\t]/g, ' ')}^`
}
