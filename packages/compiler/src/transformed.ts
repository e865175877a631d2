// A plugin of the user's may take a file first and call `transform` itself. A strict build must not take that
// file for one that nobody compiled, and nothing in the bundler tells the two apart.
import { resolve } from 'node:path'

const files = new Set<string>()

export const noteTransformed = (file: string): void => void files.add(resolve(file))

export const wasTransformed = (file: string): boolean => files.has(resolve(file))
