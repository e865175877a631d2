// The operations of RFC 6902, and reading a list of them that a client sent.
import { fail, isObject, keysOfPointer, MAX_DEPTH, MAX_TEXT, showKind } from '../../../core/src/door.js'

const MAX_OPERATIONS = 100_000

const NAMES = ['add', 'remove', 'replace', 'move', 'copy', 'test'] as const

/** An operation that has been checked, with its pointers as keys. */
export interface Operation {
  readonly op: (typeof NAMES)[number]
  readonly path: readonly string[]
  /** For `move` and `copy`. */
  readonly from: readonly string[]
  /** For `add`, `replace` and `test`. */
  readonly value: unknown
}

const NO_KEYS: readonly string[] = []

function refuse(code: 'invalid' | 'limit', index: number, problem: string): never {
  fail(code, 'jsonPatch', [], `operations[${index}]${problem}.`)
}

/** All are read before any applies, so a malformed list is `invalid` whatever the data. */
export function readOperations(list: unknown): Operation[] {
  if (!Array.isArray(list))
    fail('invalid', 'jsonPatch', [], `the operations must be an array, but are ${showKind(list)}.`)
  if (list.length > MAX_OPERATIONS)
    refuse('limit', MAX_OPERATIONS, ` is one too many: a patch holds at most ${MAX_OPERATIONS}. Split it`)
  const operations: Operation[] = []
  for (let index = 0; index < list.length; index++) operations.push(readOperation(list[index], index))
  return operations
}

function readOperation(given: unknown, index: number): Operation {
  if (!isObject(given) || Array.isArray(given))
    refuse('invalid', index, ` must be an object with op and path, but is ${showKind(given)}`)
  const { op, value } = given as Partial<Operation>
  if (!op || !NAMES.includes(op)) refuse('invalid', index, `.op must be one of ${NAMES.join(', ')}`)
  const path = readPointer(given.path, index, 'path')
  const hasSource = op === 'move' || op === 'copy'
  const from = hasSource ? readPointer(given.from, index, 'from') : NO_KEYS
  if (op === 'remove') {
    if (path.length === 0) refuse('invalid', index, ' removes the root. Replace it instead')
  } else if (!hasSource && value === undefined)
    refuse('invalid', index, `.value is missing, and ${op} needs one`)
  if (op === 'move' && from.length < path.length && startsWith(path, from))
    refuse('invalid', index, ' moves a value into itself')
  return { op, path, from, value }
}

function readPointer(text: unknown, index: number, field: string): string[] {
  if (typeof text !== 'string')
    refuse('invalid', index, `.${field} must be a JSON Pointer, but is ${showKind(text)}`)
  if (text.length > MAX_TEXT) refuse('limit', index, `.${field} is over ${MAX_TEXT} characters long`)
  const keys = keysOfPointer(text, (offset, expected) =>
    refuse('invalid', index, `.${field} is not a JSON Pointer: expected ${expected} at offset ${offset}`),
  )
  return keys.length > MAX_DEPTH ? refuse('limit', index, `.${field} has over ${MAX_DEPTH} keys`) : keys
}

export function startsWith(keys: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((key, i) => key === keys[i])
}
