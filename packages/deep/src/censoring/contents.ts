// What an object holds besides its keys, and how to make another that holds the same, masked.
import { copyWithItems, isOrdinary, kindOf, lookup, mapLike, setLike, tagOf } from '../../../core/src/door.js'
import type { Masker } from './masker.js'
import { advance, namedKeys, NOWHERE, type Route } from './route.js'

export interface Contents {
  readonly changed: boolean
  /** An object of the same kind with the masked contents, which the keys are then added to. */
  blank(): object
}

type Pair = [key: unknown, value: unknown]

/** `Headers`, `URLSearchParams` or `FormData`. */
interface PairList extends Iterable<Pair> {
  append(name: unknown, value: unknown): void
}

const differs = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.some((item, i) => !Object.is(item, b[i]))

const inheriting = (blank: object, source: object): object =>
  Object.setPrototypeOf(blank, Object.getPrototypeOf(source))

export const isError = (value: object): boolean => value instanceof Error || tagOf(value) === 'Error'

/** `undefined` for an object that has only keys. */
export function maskContents(source: object, route: Route, masker: Masker): Contents | undefined {
  const empty = (make: () => object): Contents => ({
    changed: false,
    blank: () => inheriting(make(), source),
  })
  switch (kindOf(source)) {
    case 'array':
      return maskItems(Array.from(source as unknown[]), route, masker, items =>
        copyWithItems(source as never, items),
      )
    case 'set':
      return maskItems([...(source as Set<unknown>)], route, masker, items =>
        setLike(source as never, new Set(items)),
      )
    case 'map':
      return maskPairs(source as never, route, masker, pairs => mapLike(source as never, new Map(pairs)))
    case 'date':
      return { changed: false, blank: () => new Date((source as Date).getTime()) }
    case 'primitive':
      return empty(() => forwarding(source as () => unknown))
  }
  if (isError(source)) return empty(blankError)
  const tag = tagOf(source)
  if (tag === 'RegExp') return empty(() => new RegExp(source as RegExp))
  if (tag === 'URL' && !isOrdinary(source)) return maskUrl(source as URL, route, masker)
  const isPairList = ['Headers', 'URLSearchParams', 'FormData'].includes(tag) && Symbol.iterator in source
  return isPairList ? maskPairs(source as PairList, route, masker, pairs => pairList(tag, pairs)) : undefined
}

function maskItems(
  items: unknown[],
  route: Route,
  masker: Masker,
  make: (items: unknown[]) => object,
): Contents {
  const masked = items.map((item, position) => masker.field(item, position, route))
  return { changed: differs(items, masked), blank: () => make(masked) }
}

function maskPairs(
  source: Iterable<Pair>,
  route: Route,
  masker: Masker,
  make: (pairs: Pair[]) => object,
): Contents {
  const pairs = [...source]
  // A header answers to any case, and lists itself in lower case.
  const spellings = new Map<unknown, unknown>(
    tagOf(source) === 'Headers' ? namedKeys(route).map(name => [String(name).toLowerCase(), name]) : [],
  )
  const masked = pairs.map(([key, value]): Pair => {
    const onward = advance(route, key, spellings.get(key) ?? key, true)
    return [masker.visit(key, NOWHERE), masker.entry(value, key, onward)]
  })
  return { changed: differs(pairs.flat(), masked.flat()), blank: () => make(masked) }
}

/** Where the platform refuses a mask, as a header does most of Unicode, a Map prints much the same. */
function pairList(tag: string, pairs: Pair[]): object {
  try {
    const made = new (lookup(globalThis, tag) as new () => PairList)()
    for (const [name, value] of pairs) made.append(name, value)
    return made
  } catch {
    return new Map(pairs)
  }
}

export const URL_PARTS: readonly PropertyKey[] = ['username', 'password', 'searchParams']

/** `util.inspect` lists these parts under their names. */
function maskUrl(source: URL, route: Route, masker: Masker): Contents {
  const parts = [source.username || undefined, source.password || undefined, source.searchParams]
  const masked = parts.map((part, i) => masker.field(part, URL_PARTS[i]!, route, false))
  const blank = (): URL => {
    const made = new URL(source.href)
    const [username = '', password = '', query] = masked
    if (query !== parts[2]) made.search = String(query)
    made.username = String(username)
    made.password = String(password)
    return made
  }
  return { changed: differs(parts, masked), blank }
}

function blankError(): Error {
  const made = new Error()
  delete made.stack
  return made
}

function forwarding(source: () => unknown): object {
  const made = function (this: unknown, ...given: unknown[]): unknown {
    return Reflect.apply(source, this, given)
  }
  return Object.defineProperty(made, 'name', { value: source.name })
}
