// The keys of an object that is not plain data: those that it shows, and those that a target names.
import { describeKey, enumerableKeys, kindOf } from '../../../core/src/door.js'
import { showsKey } from '../walk/plain.js'
import { settersOf } from '../walk/accessors.js'
import { isError } from './contents.js'
import type { Masker } from './masker.js'
import { isPosition } from './plain.js'
import { FAILED, INSPECT, prints, read } from './printers.js'
import { namedKeys, type Route } from './route.js'

export interface Field {
  readonly key: PropertyKey
  readonly isShown: boolean
  readonly value: unknown
  masked: unknown
}

/** `util.inspect` shows these although they are not enumerable. */
const ERROR_KEYS = ['stack', 'name', 'message', 'cause', 'errors']

export const isChanged = ({ value, masked }: Field): boolean => !Object.is(value, masked)

/** An object of the platform that keeps its state to itself, such as a `Request`. */
export const isSealed = (value: object): boolean => kindOf(value) === 'opaque' && !isError(value)

export function maskFields(source: object, route: Route, masker: Masker, hasContents: boolean): Field[] {
  const maskAll = (keys: Iterable<PropertyKey>, isShown: boolean, isChild: boolean): Field[] =>
    [...keys].flatMap(key => {
      const value = peek(source, key)
      if (value === FAILED) return []
      return {
        key,
        isShown,
        value,
        masked: masker.field(value, key, route, isChild && typeof key !== 'symbol'),
      }
    })
  // A sealed object prints its getters, which the platform makes enumerable.
  const getters = isSealed(source) && !hasContents ? inheritedGetters(source) : []
  const hidden = isError(source) ? ERROR_KEYS.filter(key => isErrorState(source, key)) : []
  const hasAccessors = typeof source !== 'function' && !(isSealed(source) && hasContents)
  const named = new Set(hasAccessors ? namedAccessors(source, route, masker) : [])
  for (const key of [...getters, ...hidden]) named.delete(key)

  const before = masker.found.length
  const accessors = maskAll(named, false, false).filter(isChanged)
  echo(masker, before)
  const fields = [
    ...maskAll(hidden, false, false),
    ...maskAll(getters, true, false),
    ...maskAll(shownKeys(source), true, !Array.isArray(source)),
    ...accessors,
  ]
  if (isError(source)) maskMessageInStack(fields)
  return fields
}

/** From here to the end of the current object, the secrets found since `start` are masked under any key. */
export function echo(masker: Masker, start: number): void {
  // Values such as `true`, `0` and `''` are everywhere, and tell nothing.
  const secrets = masker.found.slice(start).filter(([secret]) => secret && secret !== true)
  if (secrets.length === 0) return
  masker.scope = { ...masker.scope, echoes: new Map([...(masker.scope?.echoes ?? []), ...secrets]) }
}

function shownKeys(source: object): PropertyKey[] {
  if (Array.isArray(source)) return enumerableKeys(source).filter(key => !isPosition(key))
  // Node keeps the state of some of its classes under symbols, which their own way of printing leaves out.
  return isSealed(source) && prints(source, INSPECT) ? Object.keys(source) : enumerableKeys(source)
}

function isErrorState(error: object, key: string): boolean {
  return !showsKey(error, key) && (Object.hasOwn(error, key) || describeKey(error, key)?.get !== undefined)
}

function inheritedGetters(source: object): string[] {
  const keys: string[] = []
  for (const key in source) if (!Object.hasOwn(source, key) && describeKey(source, key)?.get) keys.push(key)
  return keys
}

/** A getter may cache what it builds, as a request's `headers` does. Run on an heir, it leaves the object as it was. */
function peek(source: object, key: PropertyKey): unknown {
  const value = Object.hasOwn(source, key) ? FAILED : read(Object.create(source), key)
  return value === FAILED || value === undefined ? read(source, key) : value
}

/**
 * Other getters are not run, since a deprecated one prints a warning. A request builds its `headers`
 * on first use, so until then no key of it shows them.
 */
function namedAccessors(source: object, route: Route, masker: Masker): PropertyKey[] {
  const isFound = (key: PropertyKey): boolean => {
    const value = peek(source, key)
    // As for `path`, inherited functions and the prototype are not data.
    const isData = Object.hasOwn(source, key) || (typeof value !== 'function' && key !== '__proto__')
    return isData && value !== FAILED && value !== undefined
  }
  const isCount = (key: PropertyKey): boolean => key === COUNTS[kindOf(source)]
  return [
    ...settersOf(source).filter(key => key === 'headers' || masker.namesSecret(key)),
    ...namedKeys(route).filter(key => !showsKey(source, key) && !isCount(key) && isFound(key)),
  ]
}

/** How much a collection holds shows in its contents, so it cannot be masked. */
const COUNTS: Partial<Record<string, string>> = { array: 'length', map: 'size', set: 'size' }

function maskMessageInStack(fields: readonly Field[]): void {
  const [stack, message] = ['stack', 'message'].map(name => fields.find(({ key }) => key === name))
  if (typeof stack?.masked !== 'string' || !message || !isChanged(message) || !message.value) return
  stack.masked = stack.masked.split(String(message.value)).join(String(message.masked))
}
