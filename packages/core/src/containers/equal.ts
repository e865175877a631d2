import { MAX_DEPTH } from '../limits.js'
import {
  ARRAY_STEPS,
  bytesOf,
  classOf,
  type Content,
  contentOf,
  entriesOf,
  fieldsOf,
  type Hides,
} from './content.js'
import { Fingerprints, mix } from './fingerprints.js'
import { type Container, enumerableKeys, isObject, jsonOf } from './kinds.js'
import { Memo } from './memo.js'

/** `undefined` stands for "nested too deep to tell", which the caller reports with its own place. */
type Verdict = boolean | undefined

type Entry = [key: unknown, value: unknown]

/** The points on which the uses of deep equality differ. */
export interface Criteria {
  /** Compares what has no content. */
  readonly same: (a: unknown, b: unknown) => boolean
  /** Whether an object with no prototype can equal a literal. */
  readonly ignoresNullPrototype?: boolean
  readonly hides?: Hides
  /** The keys of an object that count, if not all the enumerable ones. */
  readonly keysOf?: (value: Container) => PropertyKey[]
}

/** As `===`, but `NaN` equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b)
}

const USUAL: Criteria = { same: sameValueZero }

/** For the standards, which know no prototypes. */
export const AS_JSON: Criteria = { same: sameValueZero, ignoresNullPrototype: true }

/** Deep equality: the same classes, and the same keys in any order. The realm does not count. */
export function equal(a: unknown, b: unknown, depth = 0, criteria = USUAL): Verdict {
  return isObject(a) && isObject(b) ? new Equality(criteria).holds(a, b, depth) : criteria.same(a, b)
}

/** Comparisons that share what they have found out. The values must not change between them. */
export class Equality {
  readonly #criteria: Criteria
  /** Holds `null` for "too deep to tell". */
  readonly #memo = new Memo<boolean | null>()
  #fingerprints: Fingerprints | undefined

  constructor(criteria: Criteria) {
    this.#criteria = criteria
  }

  fingerprint(value: unknown): number {
    return (this.#fingerprints ??= new Fingerprints(this.#criteria.hides)).of(value)
  }

  holds(a: unknown, b: unknown, depth: number): Verdict {
    // Zeros are the only identical values that criteria may tell apart.
    if (a === b && a !== 0) return true
    return isObject(a) && isObject(b) ? this.#equalObjects(a, b, depth) : this.#criteria.same(a, b)
  }

  #equalObjects(a: Container, b: Container, depth: number): Verdict {
    const { hides } = this.#criteria
    const memo = this.#memo
    const since = memo.steps
    const known = memo.recall(a, b)
    if (known !== undefined) return known ?? undefined
    const content = contentOf(a, hides)
    if (content !== contentOf(b, hides) || !this.#sameClass(a, b)) return false
    if (depth >= MAX_DEPTH) return undefined
    const verdict = this.#equalContent(a, b, content, depth + 1)
    memo.keep(verdict ?? null, since, a, b)
    return verdict
  }

  /** For two arrays, Maps, Sets or Dates of one class: whether what a subclass adds is equal. */
  equalFields(a: Container, b: Container, depth: number): Verdict {
    return !classOf(a) || this.#equalKeys(a, b, fieldsOf, depth)
  }

  #sameClass(a: object, b: object): boolean {
    if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true
    const [left, right] = [classOf(a), classOf(b)]
    return left === right || (!left && !right && this.#criteria.ignoresNullPrototype === true)
  }

  #equalContent(a: Container, b: Container, content: Content, depth: number): Verdict {
    switch (content) {
      case 'keys':
        return this.#equalKeys(a, b, this.#criteria.keysOf ?? enumerableKeys, depth)
      case 'items':
        this.#memo.steps += ARRAY_STEPS
        return this.#equalItems(a as never, b as never, depth) && this.equalFields(a, b, depth)
      case 'entries':
      case 'members':
        return (
          this.#equalEntries(entriesOf(a, content), entriesOf(b, content), depth) &&
          this.equalFields(a, b, depth)
        )
      case 'element':
        return sameHead(a, b) && this.holds(a.props, b.props, depth)
      case 'bytes':
        return this.#equalItems(bytesOf(a), bytesOf(b), depth)
      case 'time':
        return sameValueZero(+a, +b) && this.equalFields(a, b, depth)
      case 'text':
        return String(a) === String(b)
      case 'equals':
        return this.#criteria.same(jsonOf(a), jsonOf(b)) && !!(a.equals as (other: object) => unknown)(b)
      case 'state':
        return this.#criteria.same(jsonOf(a), jsonOf(b)) && this.#equalKeys(a, b, Reflect.ownKeys, depth)
      case 'none':
        return false
    }
  }

  #equalItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): Verdict {
    let verdict: Verdict = a.length === b.length
    let i = 0
    for (; verdict && i < a.length; i++) verdict = this.holds(a[i], b[i], depth)
    this.#memo.steps += i
    return verdict
  }

  #equalKeys(
    a: Container,
    b: Container,
    keysOf: (value: Container) => PropertyKey[],
    depth: number,
  ): Verdict {
    const [keys, others] = [keysOf(a), keysOf(b)]
    this.#memo.steps += keys.length + others.length
    let verdict: Verdict = keys.length === others.length
    let reordered: Set<PropertyKey> | undefined
    for (let i = 0; verdict && i < keys.length; i++) {
      const key = keys[i]!
      const isShared = key === others[i] || (reordered ??= new Set(others)).has(key)
      verdict = isShared && this.holds(a[key], b[key], depth)
    }
    return verdict
  }

  #equalEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>, depth: number): Verdict {
    this.#memo.steps += a.size + b.size
    if (a.size !== b.size) return false
    const unpaired: Entry[] = []
    for (const [key, value] of a) {
      const verdict = b.has(key) ? this.holds(value, b.get(key), depth) : isObject(key)
      if (!verdict) return verdict
      if (!b.delete(key)) unpaired.push([key, value])
    }
    return unpaired.length === 0 || this.#pairUp(unpaired, b, depth)
  }

  /** Whether each entry has an equal one of its own among `others`. */
  #pairUp(entries: readonly Entry[], others: Iterable<Entry>, depth: number): Verdict {
    const printOf = ([key, value]: Entry): number =>
      mix(mix(1, this.fingerprint(key)), this.fingerprint(value))
    const byPrint = new Map<number, Entry[]>()
    for (const other of others) {
      const print = printOf(other)
      if (!byPrint.get(print)?.push(other)) byPrint.set(print, [other])
    }
    for (const entry of entries) {
      const candidates = byPrint.get(printOf(entry)) ?? []
      let verdict: Verdict = false
      let i = candidates.length
      while (verdict === false && i > 0) verdict = this.#equalItems(entry, candidates[--i]!, depth)
      if (!verdict) return verdict
      candidates.splice(i, 1)
    }
    return true
  }
}

/** A React element's type, key and ref. The keys with an underscore are React's notes, and lead into its whole tree. */
function sameHead(a: Container, b: Container): boolean {
  return [...Object.keys(a), ...Object.keys(b)].every(
    key => key === 'props' || key.startsWith('_') || Object.is(a[key], b[key]),
  )
}
