import { excerpt, type Site } from '../../compiler/src/door.js'

export function strictMessage({ verb, reason }: Site): string {
  const subject = verb === '*' ? 'Every verb' : `This ${verb}()`
  return `${subject} is left to the runtime. ${reason} To allow it, put // lensmith-runtime on the line above.`
}

/** For where a tool has no place of its own for the position and the excerpt. */
export function describe(site: Site, text: string): string {
  return `${site.file}:${site.line}:${site.column}: ${strictMessage(site)}\n${excerpt(text, site)}`
}

/** Every file would fail with this error, and a build needs to say it only once. */
export function isMissingParser(error: unknown): error is Error {
  return error instanceof Error && error.message.startsWith('The lensmith compiler needs ts-morph')
}

/** Bundlers print an error's stack, and one from inside the plugin is of no use to the reader. */
export function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' })
}
