import { frameworkOf, type Language, languageOf } from '../../compiler/src/door.js'

export interface Reading {
  /** `undefined` for a whole component. */
  readonly language: Language | undefined
  /** Whether this is a script that the framework's plugin has cut out of a component. */
  readonly isPart?: boolean
}

/** Such an import gives the file's text or address, which a rewrite would change. */
export const asksForText = (query: string): boolean => /[?&](raw|url)(?=[&=]|$)/.test(query)

/** The framework's plugin may have come first, and left plain JavaScript. */
const isCompiledComponent = (source: string): boolean =>
  !/^\s*</.test(source) && /['"]svelte\/internal|\b_sfc_main\b/.test(source)

/** How to read what a bundler hands over for a file, or `undefined` if it is not code. */
export function readingOf(file: string, query: string, source: string): Reading | undefined {
  if (asksForText(query)) return undefined
  // A script inside another file has its language at the end of the query.
  const language = languageOf(query.replace(/&lang=(\w+).*/, '.$1')) ?? languageOf(file)
  if (!frameworkOf(file)) return language && { language }
  if (/[?&]type=/.test(query)) return language && { language, isPart: true }
  return { language: isCompiledComponent(source) ? 'js' : undefined }
}
