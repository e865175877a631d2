// Node has no call that resolves an import for another module, through every hook that is installed. So the
// question is imported as if it were a specifier. Our own resolve hook, which stands first, puts the real import to
// the others, and throws their answer back. Nothing is loaded, and Node remembers nothing.
import { fileAt, type Resolution } from '../../../compiler/src/door.js'

type Next<Resolved> = (specifier: string, context: object) => Resolved
export type ResolveHook<Resolved> = (specifier: string, context: object, next: Next<Resolved>) => Resolved

const PREFIX = 'lensmith-question:'

/** With this query tsx asks itself to list the exports of a file. The module is the same. */
const TSX_NOTE = 'tsx-commonjs-export-preparse'

export const question = (specifier: string, parent: URL): string =>
  PREFIX + JSON.stringify([specifier, parent])

export const isQuestion = (specifier: string): boolean => specifier.startsWith(PREFIX)

/** Has the other hooks resolve the import that a question holds. */
export function passOn<Resolved>(asked: string, context: object, next: Next<Resolved>): Resolved {
  const [specifier, parentURL] = JSON.parse(asked.slice(PREFIX.length)) as [string, string]
  return next(specifier, { ...context, parentURL })
}

export function throwAnswer({ url }: { url: string }): never {
  throw Object.assign(new Error('The answer to a question from lensmith'), { resolvedTo: url })
}

/** Any other error means that the import leads nowhere. Node will report that when it gets there. */
export function answerIn(thrown: unknown): Resolution {
  const { resolvedTo } = Object(thrown) as { resolvedTo?: string }
  if (resolvedTo === undefined) return undefined
  const url = new URL(resolvedTo)
  url.searchParams.delete(TSX_NOTE)
  return fileAt(url)
}
