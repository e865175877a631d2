// JSON Pointer, RFC 6901.
import { slotOf } from '../containers/keys.js'
import { type Container, isObject } from '../containers/kinds.js'
import { type Key, wrongArgument } from '../errors/arguments.js'
import { showValue } from '../errors/show.js'
import { join, lensOf } from '../lens.js'
import { lookupMember } from '../steps/indifferent.js'
import { type Access, KeyStep, PROPERTIES } from '../steps/key-step.js'
import type { Optic } from '../types/lens.js'
import { keysOfPointer } from './pointer-keys.js'
import { checkText, syntaxError } from './syntax.js'

/** In an array, `-` names the slot after the last. */
export function tokenSlot(container: Container, token: Key): Key {
  return token === '-' && Array.isArray(container) ? container.length : slotOf(container, token)
}

const POINTER: Access = {
  fits: isObject,
  slot: tokenSlot,
  read: lookupMember,
  create: token => (token === '-' ? [] : {}),
  storage: PROPERTIES,
}

class PointerStep extends KeyStep {
  override print(): string {
    return `pointer(${showValue(toPointer(this.keys as string[]))})`
  }
}

/** The pointer inside a URI fragment, and for each of its characters the offset in `text`. */
function decodeFragment(text: string): [decoded: string, offsets: number[]] {
  let decoded = ''
  const offsets: number[] = []
  for (const { 0: piece, index } of text.slice(1).matchAll(/(?:%[\da-f]{2})+|[^]/gi)) {
    try {
      decoded += decodeURIComponent(piece)
    } catch {
      syntaxError('pointer', text, index + 1, 'percent-encoded UTF-8')
    }
    while (offsets.length < decoded.length) offsets.push(index + 1)
  }
  return [decoded, offsets]
}

/**
 * The lens of a JSON Pointer, plain or as a `#/…` fragment. It finds own keys only. In forcing, `-` appends.
 *
 * @example
 * forceSet({ list: [1] }, pointer('/list/-'), 2) // { list: [1, 2] }
 */
export function pointer(text: string): Optic<[['unknown', 'one']]>
export function pointer(text: string): unknown {
  const [plain, offsets] = checkText(text, 'pointer').startsWith('#') ? decodeFragment(text) : [text]
  const reject = (at: number, expected: string): never =>
    syntaxError('pointer', text, offsets ? (offsets[at] ?? text.length) : at, expected)
  const keys = keysOfPointer(plain, reject)
  return keys.length > 0 ? lensOf(new PointerStep('pointer', POINTER, keys)) : join([])
}

/**
 * The JSON Pointer for a list of keys, such as `locate` gives.
 *
 * @example
 * toPointer(['in/out', 0]) // '/in~1out/0'
 */
export function toPointer(keys: readonly unknown[]): string {
  if (!Array.isArray(keys)) wrongArgument('toPointer', 'the keys', 'an array', keys)
  const tokens = Array.from(keys, (key: unknown, i) =>
    typeof key === 'string' || Number.isSafeInteger(key)
      ? String(key)
      : wrongArgument('toPointer', `key ${i + 1}`, 'a string or a safe integer', key),
  )
  return tokens.map(token => `/${token.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')
}
