import {
  fail,
  isDate,
  isObject,
  isPlainObject,
  Memo,
  showKeys,
  tagOf,
  wrongArgument,
} from '../../core/src/door.js'
import { keysOfName } from './forms/field-name.js'
import { MAX_BRACKETS, MAX_FIELDS, tooManyBrackets, tooManyFields } from './forms/limits.js'
import { isBranch } from './walk/plain.js'

/**
 * The query string for nested data, which `decodeForm` reads back with every leaf as text.
 * `undefined` and empty containers give no field; `null` gives an empty one.
 *
 * @example
 * encodeForm({ to: ['ada'], page: { size: 20 } }) // 'to[0]=ada&page[size]=20'
 */
export function encodeForm(data: object): string {
  if (!isPlainObject(data)) wrongArgument('encodeForm', 'data', 'a plain object', data)
  const fields: string[] = []
  const keys: (string | number)[] = []
  // The limit on fields does not stop a walk over shared parts that give none.
  const barren = new Memo<true>()
  const visit = (value: unknown, key: string | number, name: string): void => {
    barren.steps++
    if (value === undefined) return
    if (keys.push(key) > MAX_BRACKETS + 1) tooManyBrackets('encodeForm', keys)
    if (typeof key === 'string') checkKey(key, keys, isBranch(value))
    if (isBranch(value)) {
      if (!barren.recall(value)) visitChildren(value, name)
    } else if (fields.push(`${name}=${escape(textOf(value, keys))}`) > MAX_FIELDS) tooManyFields('encodeForm')
    keys.pop()
  }
  const visitChildren = (parent: object, name: string): void => {
    const [since, written] = [barren.steps, fields.length]
    if (Array.isArray(parent)) {
      // An item that gives no field takes no number, since a gap would read back as an object.
      for (let i = 0, position = 0; i < parent.length; i++) {
        const before = fields.length
        visit(parent[i], i, `${name}[${position}]`)
        if (fields.length > before) position++
      }
    } else for (const [key, value] of Object.entries(parent)) visit(value, key, `${name}[${escape(key)}]`)
    if (fields.length === written) barren.keep(true, since, parent)
  }
  for (const key of Object.keys(data)) visit(data[key], key, escape(key))
  return fields.join('&')
}

/** Escaping cannot protect a bracket, because browsers escape the ones that nest too. */
function checkKey(key: string, at: readonly unknown[], isParent: boolean): void {
  const isWholeName = at.length === 1 && !isParent
  if (isWholeName ? keysOfName(key, 'encodeForm').length === 1 : /^[^[\]]+$/.test(key)) return
  const problem = 'a key that is empty or has a bracket would be read back as other keys. Rename it.'
  fail('ambiguous', 'encodeForm', at, problem)
}

function textOf(value: unknown, at: readonly unknown[]): string {
  if (value === null) return ''
  if (isDate(value)) {
    if (!Number.isNaN(value.getTime())) return value.toISOString()
  } else if (
    isObject(value) ? printsItself(value) : typeof value !== 'function' && typeof value !== 'symbol'
  ) {
    return String(value)
  }
  const expected = 'a primitive, a valid Date or an object with its own toString (toPlain converts others)'
  return wrongArgument('encodeForm', `data at ${showKeys(at)}`, expected, value)
}

/** Judged by the text, since each realm has its own `Object.prototype.toString`. */
function printsItself(value: object): boolean {
  return typeof value.toString === 'function' && String(value) !== `[object ${tagOf(value)}]`
}

/** Half a surrogate pair has no UTF-8 form. Browsers send U+FFFD for it. */
function escape(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'))
}
