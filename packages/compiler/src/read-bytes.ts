import { readFileSync } from 'node:fs'

/** `undefined` for a file that exists only in a plugin, or is gone. Waiting for a read costs several times the read. */
export function readBytes(file: string | URL): Buffer | undefined {
  try {
    return readFileSync(file)
  } catch {
    return undefined
  }
}
