import { readBytes } from '../read-bytes.js'
import { type Module, parseModule, type SyntaxFault } from '../syntax/module.js'

const CAPACITY = 256

type Entries = Map<string, { code: string; module: Module | SyntaxFault }>
type OnRead = (file: string, bytes: Buffer | undefined) => void

/** Reads and parses lens modules. A parsed one is used again only if its text is the same, so it cannot go stale. */
export class ModuleCache {
  readonly #entries: Entries
  readonly #onRead: OnRead | undefined

  constructor(entries: Entries = new Map(), onRead?: OnRead) {
    this.#entries = entries
    this.#onRead = onRead
  }

  /** The same cache, for one compilation whose reads are to be noted. */
  telling(onRead: OnRead): ModuleCache {
    return new ModuleCache(this.#entries, onRead)
  }

  read(file: string): Buffer | undefined {
    const bytes = readBytes(file)
    this.#onRead?.(file, bytes)
    return bytes
  }

  parse(code: string, file: string): Module | SyntaxFault {
    const known = this.#entries.get(file)
    const entry = known?.code === code ? known : { code, module: parseModule(code, file) }
    // Inserting anew keeps the map in order of use.
    this.#entries.delete(file)
    this.#entries.set(file, entry)
    if (this.#entries.size > CAPACITY) this.#entries.delete(this.#entries.keys().next().value!)
    return entry.module
  }
}
