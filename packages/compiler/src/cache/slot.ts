// One file under node_modules/.cache. Its first line is a digest of the key and of the rest, so a file that was
// written for another key, or cut short, damaged or written by two processes at once, reads as empty.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findUp } from '../find-up.js'
import { readBytes } from '../read-bytes.js'
import { digest } from './digest.js'

export class Slot<Value> {
  readonly #path: string
  readonly #key: string

  /** A slot holds one value, so an edit replaces what was kept for the file, and the cache does not grow. */
  static near<Value>(file: string, name: string, key: string): Slot<Value> | undefined {
    const modules = findUp('node_modules', dirname(file))
    return modules === undefined
      ? undefined
      : new Slot(join(modules, '.cache/lensmith', digest(file, name)), key)
  }

  private constructor(path: string, key: string) {
    this.#path = path
    this.#key = key
  }

  read(): Value | undefined {
    const bytes = readBytes(this.#path)
    if (!bytes) return undefined
    const end = bytes.indexOf('\n')
    const body = bytes.subarray(end + 1)
    return bytes.toString('latin1', 0, end) === digest(this.#key, body)
      ? JSON.parse(body.toString())
      : undefined
  }

  write(value: Value): void {
    try {
      const body = JSON.stringify(value)
      mkdirSync(dirname(this.#path), { recursive: true })
      writeFileSync(this.#path, `${digest(this.#key, body)}\n${body}`)
    } catch {
      // A disk that is full or read-only costs only time.
    }
  }
}
