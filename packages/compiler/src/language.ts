import type { Language } from './types.js'

/** `undefined` for a file that is not a script. */
export function languageOf(file: string): Language | undefined {
  return /\.[cm]?([jt]sx?)$/.exec(file)?.[1] as Language | undefined
}

/** `undefined` for a file that is not a component. */
export function frameworkOf(file: string): 'vue' | 'svelte' | undefined {
  return /\.(vue|svelte)$/.exec(file)?.[1] as 'vue' | 'svelte' | undefined
}

export const isAstro = (file: string): boolean => file.endsWith('.astro')
