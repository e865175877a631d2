// Fields gathered by name. Only when all are in can a level be told to be an array.
import { type Container, fail, put } from '../../../core/src/door.js'

export class Level {
  readonly named = new Map<string, Node>()
  /** What came under `[]`. */
  appended: Node[] | undefined
}

interface Leaf {
  values: unknown[]
  /** Whether it is an array even with fewer than two values. */
  listed: boolean
}

type Node = Level | Leaf

/** The leaf that `keys` name, made if need be. An empty key after the first stands for `[]`. */
export function leafAt(root: Level, keys: readonly string[]): Leaf {
  let node: Node = root
  for (let i = 0; i < keys.length; i++) {
    if (!(node instanceof Level)) return clash(keys, i)
    const key = keys[i]!
    const isLast = i === keys.length - 1
    const appends = key === '' && i > 0
    let child: Node | undefined = appends ? openRow(node, keys, i + 1) : node.named.get(key)
    if (!child) {
      child = isLast ? { values: [], listed: false } : new Level()
      if (appends) (node.appended ??= []).push(child)
      else node.named.set(key, child)
    }
    node = child
  }
  return node instanceof Level ? clash(keys, keys.length) : node
}

export function addValue(leaf: Leaf, value: unknown): void {
  // A push reserves room for more, which most names never use and a large form pays for in collections.
  if (leaf.values.length === 0) leaf.values = [value]
  else leaf.values.push(value)
}

/** The last row of `level`, unless it already has the keys from `start` on. */
function openRow(level: Level, keys: readonly string[], start: number): Node | undefined {
  const row = level.appended?.at(-1)
  let node = row
  for (let i = start; i < keys.length && node instanceof Level; i++) {
    node = node.named.get(keys[i]!)
    if (!node) return row
  }
  return undefined
}

function clash(keys: readonly string[], length: number): never {
  const problem = 'this name is used both for a value and as the parent of other fields. Rename one of them.'
  fail('conflict', 'decodeForm', keys.slice(0, length), problem)
}

export function objectOf({ named, appended }: Level, arrays: boolean): Container {
  const made: Container = {}
  for (const [key, node] of named) put(made, key, valueOf(node, arrays))
  if (appended) made[''] = appended.map(node => valueOf(node, arrays))
  return made
}

function valueOf(node: Node, arrays: boolean): unknown {
  if (!(node instanceof Level)) return node.listed || node.values.length > 1 ? node.values : node.values[0]
  const items: Node[] = []
  for (let item; arrays && (item = node.named.get(String(items.length)));) items.push(item)
  if (items.length < node.named.size) return objectOf(node, arrays)
  return items.concat(node.appended ?? []).map(item => valueOf(item, arrays))
}
