// A list that takes insertions and removals anywhere in logarithmic time, where a splice moves the whole tail.
// It starts as one flat array, and grows into a tree only around the places where it is spliced.

/** A run with this many parts is halved before it is spliced. */
const FULL = 32

interface Run {
  /** How many items lie below. */
  size: number
  readonly isLeaf: boolean
  /** Items in a leaf, and otherwise runs. */
  readonly parts: unknown[]
}

function runOf(parts: unknown[], isLeaf: boolean): Run {
  return {
    size: isLeaf ? parts.length : (parts as Run[]).reduce((sum, { size }) => sum + size, 0),
    isLeaf,
    parts,
  }
}

function halves({ parts, isLeaf }: Run): Run[] {
  const middle = parts.length >> 1
  return [runOf(parts.slice(0, middle), isLeaf), runOf(parts.slice(middle), isLeaf)]
}

function gather({ parts, isLeaf }: Run, into: unknown[]): unknown[] {
  for (const part of parts) {
    if (isLeaf) into.push(part)
    else gather(part as Run, into)
  }
  return into
}

export class Sequence {
  #root: Run

  /** Takes `items` over. */
  constructor(items: unknown[]) {
    this.#root = runOf(items, true)
  }

  get length(): number {
    return this.#root.size
  }

  at(position: number): unknown {
    const [items, offset] = this.#find(position, 0)
    return items[offset]
  }

  set(position: number, value: unknown): void {
    const [items, offset] = this.#find(position, 0)
    items[offset] = value
  }

  insert(position: number, value: unknown): void {
    const [items, offset] = this.#find(position, 1)
    items.splice(offset, 0, value)
  }

  remove(position: number): void {
    const [items, offset] = this.#find(position, -1)
    items.splice(offset, 1)
  }

  /** The sequence is spent afterwards. */
  toArray(): unknown[] {
    return this.#root.isLeaf ? this.#root.parts : gather(this.#root, [])
  }

  /** The leaf that holds `position`, made ready to grow by `growth`. */
  #find(position: number, growth: number): [items: unknown[], offset: number] {
    const mustSplit = (run: Run): boolean => growth !== 0 && run.parts.length >= FULL
    if (mustSplit(this.#root)) this.#root = runOf(halves(this.#root), false)
    let run = this.#root
    for (run.size += growth; !run.isLeaf; run.size += growth) {
      const runs = run.parts as Run[]
      let i = 0
      while (i < runs.length - 1 && position >= runs[i]!.size) position -= runs[i++]!.size
      if (mustSplit(runs[i]!)) {
        runs.splice(i, 1, ...halves(runs[i]!))
        if (position >= runs[i]!.size) position -= runs[i++]!.size
      }
      run = runs[i]!
    }
    return [run.parts, position]
  }
}
