// What a running service is made of: live objects, which are never entered, and HTTP messages.
import { type Container, copy, copyWith, define, isObject } from '../../../core/src/door.js'
import type { Masker, Scope } from './masker.js'
import { FAILED, INSPECT, peek, read, setKey } from './printers.js'
import type { Route } from './route.js'

/**
 * These lead to bytes in transit and to other people's requests. They are known by their methods,
 * since this code runs outside Node too, and since a class of the user's may well be called `Agent`.
 */
const LIVE: readonly (readonly [name: string, ...methods: string[]])[] = [
  ['Socket', 'setNoDelay', 'pipe', 'connect'],
  ['Socket', 'addMembership', 'emit'], // UDP
  ['Socket', 'goaway', 'ping'], // an HTTP/2 session
  ['Socket', 'sendTrailers', 'pipe'], // an HTTP/2 stream
  ['Agent', 'addRequest', 'createSocket'],
  ['Agent', 'dispatch', 'pipeline', 'upgrade'], // undici's, behind `fetch`
  ['Agent', '_performRequest', '_processResponse'], // the one that follows Axios's redirects, and keeps the body to resend
  ['Server', 'listen', 'getConnections'],
  ['Server', 'listen', 'inject'], // Fastify
  ['Handle', 'getAsyncId'],
  ['Handle', 'hasRef', 'unref'], // a timer or a port
]

function liveName(value: object): string | undefined {
  const has = (method: string): boolean => method in value && typeof read(value, method) === 'function'
  return LIVE.find(([, ...methods]) => methods.every(has))?.[0]
}

export const isLive = (value: object): boolean => liveName(value) !== undefined

/** What a logger's serializers, and getters such as a request's `ip`, read from a socket. */
const ADDRESS_KEYS = ['remoteAddress', 'remotePort', 'remoteFamily', 'localAddress', 'localPort', 'encrypted']

/** `undefined` for an object that is not live. */
export function placeholderFor(source: object, route: Route, scope: Scope, masker: Masker): unknown {
  const name = liveName(source)
  if (name !== 'Socket') return name && masker.withhold(`[${name}]`)
  const socket = {}
  for (const printer of ['toJSON', 'toString', INSPECT]) setKey(socket, printer, () => '[Socket]')
  for (const key of ADDRESS_KEYS) {
    const value = peek(source, key)
    if (value !== FAILED) setKey(socket, key, masker.field(value, key, route, scope, false))
  }
  return masker.withhold(masker.noteMade(socket))
}

/** A request or a response, incoming or outgoing. */
export const isMessage = (value: object): boolean => 'rawHeaders' in value || 'setHeader' in value

/** The masked value of a key of a message. Some keys hold its headers raw, as lists or as text. */
export function maskMessageField(
  value: unknown,
  key: PropertyKey,
  route: Route,
  scope: Scope,
  masker: Masker,
  isChild: boolean,
): unknown {
  if (masker.namesSecret(key)) return masker.hide(value, scope)
  const name = typeof key === 'symbol' ? key.description : key
  const masked = maskRawHeaders(value, name, route, scope, masker)
  // `getHeaders()` needs each to stay a pair, which a key target would mask whole.
  return name === 'kOutHeaders' ? masked : masker.field(masked, key, route, scope, isChild)
}

function maskRawHeaders(value: unknown, key: unknown, route: Route, scope: Scope, masker: Masker): unknown {
  const section = key === 'rawTrailers' || key === '_trailer' ? 'trailers' : 'headers'
  /** A header is masked as it would be in the message's `headers`, and wherever its value is a known secret. */
  const maskHeader = (name: string, text: unknown): unknown => {
    for (const spelling of new Set([name.toLowerCase(), name])) {
      const headers = { [spelling]: text }
      const masked = masker.field(headers, section, route, scope, false)
      if (masked !== headers) return isObject(masked) && !masker.isMade(masked) ? masked[spelling] : masked
    }
    return masker.isKnownSecret(text) ? masker.hide(text, scope) : text
  }
  const maskLines = (text: unknown): unknown =>
    typeof text === 'string'
      ? text.replace(
          /^([^\s:]+): (.*)/gm,
          (_line, name, rest) => `${name}: ${String(maskHeader(name, rest))}`,
        )
      : text

  const mapped = <Item>(items: Item[], mask: (item: Item, i: number) => unknown): unknown[] | undefined => {
    const masked = items.map(mask)
    return masked.some((item, i) => item !== items[i]) ? masked : undefined
  }

  if (key === '_header' || key === '_trailer') return maskLines(value)
  if ((key === 'rawHeaders' || key === 'rawTrailers') && Array.isArray(value))
    return mapped(value, (item, i) => (i % 2 ? maskHeader(String(value[i - 1]), item) : item)) ?? value
  // What waits for a socket.
  if (key === 'outputData' && Array.isArray(value)) {
    return (
      mapped(value as Container[], chunk => {
        const data = maskLines(chunk.data)
        return data === chunk.data ? chunk : copyWith(chunk, 'data', data)
      }) ?? value
    )
  }
  if (key !== 'kOutHeaders' || !isObject(value)) return value
  let pairs = value
  for (const [lowerCase, [name, text]] of Object.entries(value as Record<string, [string, unknown]>)) {
    const masked = maskHeader(name, text)
    if (masked !== text) pairs = define(pairs === value ? copy(value) : pairs, lowerCase, [name, masked])
  }
  return pairs
}

/** HTTP clients write basic authentication into the URL that they report: `https://ada:secret@example.com`. */
export function maskUrlPasswords(text: string, scope: Scope, masker: Masker): string {
  if (!masker.namesSecret('password') && !masker.namesSecret('authorization')) return text
  return text.replace(
    /(:\/\/[^\s/:@]*:)([^\s/]+)(?=@)/g,
    (_all, user, password) => user + String(masker.hide(password, scope)),
  )
}
