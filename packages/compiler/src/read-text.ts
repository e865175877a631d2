import { readFileSync } from 'node:fs'

/** `undefined` for a file that exists only in a plugin, or is gone. Waiting for a read costs several times the read. */
export function readText(file: string | URL): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}
