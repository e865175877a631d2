// What an object holds besides its keys, and how to make another that holds the same, masked.
import { copyWithItems, kindOf, lookup, mapLike, setLike, tagOf } from '../../../core/src/door.js'
import { isError, isSealed } from './fields.js'
import type { Masker, Scope } from './masker.js'
import { read } from './printers.js'
import { advance, namedKeys, NOWHERE, reachesFocus, type Route, twinOf } from './route.js'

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

/** `undefined` for an object that has only keys. */
export function maskContents(
  source: object,
  route: Route,
  scope: Scope,
  masker: Masker,
): Contents | undefined {
  const empty = (make: () => object): Contents => ({
    changed: false,
    blank: () => Object.setPrototypeOf(make(), Object.getPrototypeOf(source)),
  })
  const ofItems = (make: (items: unknown[]) => object): Contents => {
    const items = Array.from(source as unknown[])
    const masked = items.map((item, position) => masker.field(item, position, route, scope))
    return { changed: differs(items, masked), blank: () => make(masked) }
  }
  const ofPairs = (make: (pairs: Pair[]) => object): Contents => {
    const pairs = [...(source as Iterable<Pair>)]
    // A header answers to any case, and lists itself in lower case.
    const spellings = tag === 'Headers' ? [...namedKeys(route)] : []
    const masked = pairs.map(([key, value]): Pair => {
      const alias = spellings.find(name => name !== key && String(name).toLowerCase() === key) ?? key
      return [
        masker.visit(key, NOWHERE, scope),
        masker.entry(value, key, advance(route, key, alias, true), scope),
      ]
    })
    return { changed: differs(pairs.flat(), masked.flat()), blank: () => make(masked) }
  }
  const tag = tagOf(source)
  switch (kindOf(source)) {
    case 'array':
      return ofItems(items => copyWithItems(source as never, items))
    case 'set':
      return ofItems(items => setLike(source as never, new Set(items)))
    case 'map':
      return ofPairs(pairs => mapLike(source as never, new Map(pairs)))
    case 'date':
      return { changed: false, blank: () => new Date((source as Date).getTime()) }
    case 'primitive':
      return empty(() => forwarding(source as () => unknown))
  }
  if (isError(source)) return empty(blankError)
  if (tag === 'RegExp') return empty(() => new RegExp(source as RegExp))
  if (isUrl(source)) return maskUrl(source, route, scope, masker)
  const isPairList = ['Headers', 'URLSearchParams', 'FormData'].includes(tag) && Symbol.iterator in source
  return isPairList ? ofPairs(pairs => pairList(tag, pairs)) : undefined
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

const isUrl = (value: object): value is URL => tagOf(value) === 'URL' && isSealed(value)

/** `util.inspect` lists the parts of a URL that can be masked under these names. */
const URL_PARTS: readonly PropertyKey[] = ['username', 'password', 'searchParams']

/** Bytes, and the parts of a URL that its other parts repeat, can only be masked whole. */
export function namesInseparablePart(source: object, route: Route): boolean {
  if (route.length === 0 || !(isUrl(source) || ArrayBuffer.isView(source))) return false
  return [...namedKeys(route)].some(
    key =>
      !URL_PARTS.includes(key) &&
      read(source, key) !== undefined &&
      reachesFocus(advance(route, key, twinOf(key), false)),
  )
}

function maskUrl(source: URL, route: Route, scope: Scope, masker: Masker): Contents {
  const parts: unknown[] = [source.username || undefined, source.password || undefined, source.searchParams]
  const masked = parts.map((part, i) => masker.field(part, URL_PARTS[i]!, route, scope, false))
  // A fragment may hold a query, alone or behind a path: `#token=x`, `#/back?token=x`.
  const [, before, text] = /^(#(?:[^?=]*\?)?)(.*=.*)/.exec(source.hash) ?? []
  const fragment = text && new URLSearchParams(text)
  const inQuery = advance(route, 'searchParams', 'hash', false).filter(stop => !stop.isFocus)
  const maskedFragment = fragment && masker.entry(fragment, undefined, inQuery, scope)
  const blank = (): URL => {
    const made = new URL(source.href)
    const [username = '', password = '', query] = masked
    if (query !== parts[2]) made.search = String(query)
    if (maskedFragment !== fragment) made.hash = before + String(maskedFragment)
    made.username = String(username)
    made.password = String(password)
    return made
  }
  return { changed: differs(parts, masked) || maskedFragment !== fragment, blank }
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
