// Under a dev server: which modules must be compiled again when a file changes.

export interface ModuleNode {
  isSelfAccepting?: boolean | undefined
}

export interface ModuleGraph {
  getModulesByFile(file: string): Set<ModuleNode> | undefined
}

/**
 * When a file changes, Vite keeps the transformed code of the modules that import it by name, and only
 * refreshes the URLs in them. Under this second name the file counts as an input of the transform, which
 * discards that code, whoever reports the change: Vitest's projects have no watcher of their own.
 */
export const asTransformInput = (file: string): string => `${file}?lensmith`

/** Vite's graph learns of a module's inputs only when its transform has succeeded. These are known at once. */
export class Dependents {
  readonly #byInput = new Map<string, Set<string>>()

  add(input: string, file: string): void {
    this.#byInput.set(input, (this.#byInput.get(input) ?? new Set<string>()).add(file))
  }

  modulesOf(input: string, graph: ModuleGraph): ModuleNode[] {
    return [...(this.#byInput.get(input) ?? [])].flatMap(file => [...(graph.getModulesByFile(file) ?? [])])
  }
}
