import { frameworkOf, isAstro, type Language, languageOf, modulesOfAstro } from '../../compiler/src/door.js'

export interface Reading {
  /** `undefined` for a whole component. */
  readonly language: Language | undefined
  /** Whether this is a script that the framework's plugin has cut out of a component. */
  readonly isPart?: boolean
  /** Of a file that holds several modules, the code of this one. */
  readonly writtenPart?: (text: string) => string
}

/** Such an import gives the file's text or address, which a rewrite would change. */
export const asksForText = (query: string): boolean => /[?&](raw|url)(?=[&=]|$)/.test(query)

/** The framework's plugin may have come first, and left plain JavaScript. */
const isCompiledComponent = (source: string): boolean =>
  !/^\s*</.test(source) && /['"]svelte\/internal|\b_sfc_main\b/.test(source)

const gistOf = (code: string): string => code.replace(/\/\/# sourceMappingURL=.*|\s/g, '')

/** Astro 5 numbers the scripts from the end, and hands them on as written. Astro 7 reprints them, in order. */
function scriptOfAstro(text: string, index: number, source: string): string {
  const [, ...scripts] = modulesOfAstro(text)
  return scripts.find(script => gistOf(script) === gistOf(source)) ?? scripts[index] ?? ''
}

/** Astro's plugin comes first, and makes one module of the page and one of each script. */
function readingOfAstro(query: string, source: string): Reading | undefined {
  const script = /[?&]type=script&index=(\d+)/.exec(query)
  if (script) return { language: 'ts', writtenPart: text => scriptOfAstro(text, Number(script[1]), source) }
  return /[?&]type=/.test(query)
    ? undefined
    : { language: 'ts', writtenPart: text => modulesOfAstro(text)[0]! }
}

/** How to read what a bundler hands over for a file, or `undefined` if it is not code. */
export function readingOf(file: string, query: string, source: string): Reading | undefined {
  if (asksForText(query)) return undefined
  if (isAstro(file)) return readingOfAstro(query, source)
  // A script inside another file has its language at the end of the query.
  const language = languageOf(query.replace(/&lang=(\w+).*/, '.$1')) ?? languageOf(file)
  if (!frameworkOf(file)) return language && { language }
  if (/[?&]type=/.test(query)) return language && { language, isPart: true }
  return { language: isCompiledComponent(source) ? 'js' : undefined }
}
