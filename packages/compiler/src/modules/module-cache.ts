import { type Module, parseModule, type SyntaxFault } from '../syntax/module.js'

const CAPACITY = 256

/** Parsed lens modules. An entry is used only if the text is the same, so it cannot go stale. */
export class ModuleCache {
  readonly #entries = new Map<string, { code: string; module: Module | SyntaxFault }>()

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
