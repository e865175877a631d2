// Fields gathered by name. Only when all are in can a level be told to be an array.
import { type Container, fail, put } from '../../../core/src/door.js'
import { MAX_CONTAINERS, tooManyContainers } from './limits.js'

export class Level {
  readonly named = new Map<string, Node>()
  /** What came under `[]`. */
  appended: Node[] | undefined
}

/** The top level of a form. */
export class Root extends Level {
  #containers = 0

  newLevel(): Level {
    if (++this.#containers > MAX_CONTAINERS) tooManyContainers()
    return new Level()
  }
}

interface Leaf {
  values: unknown[]
  /** Whether it is an array even with fewer than two values. */
  listed: boolean
}

type Node = Level | Leaf

/** The leaf that `keys` name, made if need be. An empty key after the first stands for `[]`. */
export function leafAt(root: Root, keys: readonly string[]): Leaf {
  let level: Level = root
  for (let i = 0; ; i++) {
    const key = keys[i]!
    const isLast = i === keys.length - 1
    const appends = key === '' && i > 0
    let child: Node | undefined = appends ? openRow(level, keys, i + 1) : level.named.get(key)
    if (!child) {
      child = isLast ? { values: [], listed: false } : root.newLevel()
      if (appends) level.appended = withItem(level.appended, child)
      else level.named.set(key, child)
    }
    // `t` and `t[]` collect in one array, whichever comes first.
    if (!(child instanceof Level)) return isLast ? child : listed(child, keys, i + 1)
    if (isLast) {
      const leaf = asLeaf(child) ?? clash(keys, keys.length)
      level.named.set(key, leaf)
      return leaf
    }
    level = child
  }
}

/** `leaf` as an array, if the keys from `start` on are just `[]`. */
function listed(leaf: Leaf, keys: readonly string[], start: number): Leaf {
  if (start !== keys.length - 1 || keys[start] !== '') clash(keys, start)
  leaf.listed = true
  return leaf
}

/** The values of a level that holds nothing but appended ones. */
function asLeaf({ named, appended = [] }: Level): Leaf | undefined {
  if (named.size > 0 || appended.some(node => node instanceof Level)) return undefined
  return { values: (appended as Leaf[]).flatMap(leaf => leaf.values), listed: true }
}

export function addValue(leaf: Leaf, value: unknown): void {
  leaf.values = withItem(leaf.values, value)
}

/** A first push reserves room for more, which most names never use and a large form pays for in memory. */
function withItem<Item>(items: Item[] | undefined, item: Item): Item[] {
  if (!items?.length) return [item]
  items.push(item)
  return items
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
  const made = emptyObjectFor(named)
  for (const [key, node] of named) put(made, key, valueOf(node, arrays))
  if (appended) made[''] = appended.map(node => valueOf(node, arrays))
  return made
}

const LAST_INDEX = 2 ** 32 - 2

/**
 * V8 gives `{ 999: 'x' }` a slot for every lower index too: 12 kB for a field of ten characters. An object that has
 * once held a very high index keeps only the keys that it has.
 */
function emptyObjectFor(named: Level['named']): Container {
  const made: Container = {}
  for (const key of named.keys()) {
    if (!(Number(key) > 16 + 4 * named.size)) continue
    made[LAST_INDEX] = undefined
    delete made[LAST_INDEX]
    break
  }
  return made
}

function valueOf(node: Node, arrays: boolean): unknown {
  if (!(node instanceof Level)) return node.listed || node.values.length > 1 ? node.values : node.values[0]
  const items = arrays || node.named.size === 0 ? itemsOf(node) : undefined
  return items ? items.map(item => valueOf(item, arrays)) : objectOf(node, arrays)
}

/** The level as an array, if the appended items follow the numbered ones or fill their gaps exactly. */
function itemsOf({ named, appended = [] }: Level): Node[] | undefined {
  const items: Node[] = []
  let taken = 0
  while (items.length - taken < named.size) {
    const item = named.get(String(items.length)) ?? appended[taken++]
    if (!item) return undefined
    items.push(item)
  }
  if (taken === 0) return items.concat(appended)
  return taken === appended.length ? items : undefined
}
