// Numbers that stand for values, to find partners without trying every pair. Equal values get the same one.
// The converse need not hold, so partners are still compared.
import { MAX_DEPTH } from '../limits.js'
import { ARRAY_STEPS, bytesOf, type Content, contentOf, entriesOf, type Hides } from './content.js'
import { type Container, enumerableKeys, isObject, jsonOf } from './kinds.js'
import { Memo } from './memo.js'

/** `null` for a value that leads into a cycle. */
type Print = number | null

export function mix(hash: number, part: number): number {
  const stirred = Math.imul(hash ^ part, 0x9e3779b1)
  return stirred ^ (stirred >>> 15)
}

function hashText(text: string, hash: number): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i))
  return hash
}

export class Fingerprints {
  readonly #hides: Hides | undefined
  readonly #memo = new Memo<Print>()
  readonly #serials = new Map<unknown, number>()

  constructor(hides: Hides | undefined) {
    this.#hides = hides
  }

  /** Children that lead into a cycle are left out, so rows that point back at their owner are still told apart. */
  of(value: unknown): number {
    const print = this.#print(value, 0)
    return print ?? this.#printContent(value as Container, child => this.#print(child, 1) ?? 0)!
  }

  #print(value: unknown, depth: number): Print {
    if (typeof value === 'string') return hashText(value, 0x51ed270b)
    if (typeof value === 'number' && (value | 0) === value) return mix(0x2c1b3c6d, value)
    if (typeof value === 'function' || typeof value === 'symbol') return this.#serial(value)
    if (!isObject(value)) return hashText(String(value), 0x297a2d39)
    const memo = this.#memo
    const known = memo.recall(value)
    if (known !== undefined) return known
    if (depth >= MAX_DEPTH) return null
    const since = memo.steps
    const print = this.#printContent(value, child => {
      memo.steps++
      return this.#print(child, depth + 1)
    })
    memo.keep(print, print === null ? -Infinity : since, value)
    return print
  }

  #printContent(value: Container, printChild: (child: unknown) => Print): Print {
    const content = contentOf(value, this.#hides)
    switch (content) {
      case 'keys':
        return printKeys(value, enumerableKeys(value), printChild)
      case 'items':
        this.#memo.steps += ARRAY_STEPS
        return printItems(value as never, printChild)
      case 'entries':
      case 'members':
        return printEntries(value, content, printChild)
      case 'element':
        return printItems([value.key, value.props], printChild)
      case 'bytes':
        return printItems(bytesOf(value), printChild)
      case 'time':
        return printChild((value as unknown as Date).getTime())
      case 'text':
        return printChild(String(value))
      case 'equals':
        return printChild(jsonOf(value))
      case 'state': {
        const state = printKeys(value, Reflect.ownKeys(value), printChild)
        return state === null ? null : mix(state, printChild(jsonOf(value))!)
      }
      case 'none':
        return this.#serial(value)
    }
  }

  /** For what equals only itself. */
  #serial(value: unknown): number {
    if (!this.#serials.has(value)) this.#serials.set(value, mix(0x1b873593, this.#serials.size))
    return this.#serials.get(value)!
  }
}

function printKeys(value: Container, keys: PropertyKey[], printChild: (child: unknown) => Print): Print {
  // A sum, so that the order does not matter.
  let sum = 0x3c6ef372
  for (const key of keys) {
    const print = printChild(value[key])
    if (print === null) return null
    sum = (sum + mix(hashText(String(key), 0x68e31da4), print)) | 0
  }
  return sum
}

function printItems(items: ArrayLike<unknown>, printChild: (child: unknown) => Print): Print {
  let hash = 0x1b56c4e9
  for (let i = 0; i < items.length; i++) {
    const print = printChild(items[i])
    if (print === null) return null
    hash = mix(hash, print)
  }
  return hash
}

function printEntries(collection: object, content: Content, printChild: (child: unknown) => Print): Print {
  let sum = 0x7f4a7c15
  for (const entry of entriesOf(collection, content)) {
    const print = printItems(entry, printChild)
    if (print === null) return null
    sum = (sum + print) | 0
  }
  return sum
}
