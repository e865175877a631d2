// The keys of an object that is not plain data: those that it shows, and those that a target names.
import { describeKey, enumerableKeys, kindOf, tagOf } from '../../../core/src/door.js'
import { gettersOf } from '../walk/accessors.js'
import { showsKey } from '../walk/plain.js'
import type { Masker, Scope } from './masker.js'
import { isMessage, maskMessageField, maskUrlPasswords } from './node.js'
import { FAILED, INSPECT, peek, prints, read, setKey } from './printers.js'
import { namedKeys, type Route } from './route.js'

export interface Field {
  readonly key: PropertyKey
  /** Whether a copy has it as an enumerable key. */
  readonly isShown: boolean
  readonly value: unknown
  masked: unknown
  readonly holdsSecret: boolean
}

/** `util.inspect` shows these although they are not enumerable. */
const ERROR_KEYS: readonly PropertyKey[] = ['stack', 'name', 'message', 'cause', 'errors']

/** How much a collection holds shows in its contents, so it cannot be masked. */
const COUNTS: Partial<Record<string, string>> = { array: 'length', map: 'size', set: 'size' }

export const isError = (value: object): boolean => value instanceof Error || tagOf(value) === 'Error'

/** An object that keeps its state to itself, such as a `Request`. */
export const isSealed = (value: object): boolean => kindOf(value) === 'opaque' && !isError(value)

export const isPosition = (key: PropertyKey): boolean =>
  typeof key === 'string' && /^(0|[1-9]\d{0,8})$/.test(key)

/** A cycle alone is no reason for a copy where nothing prints it. */
export const needsCopy = ({ key, isShown, value, masked, holdsSecret }: Field): boolean =>
  !Object.is(value, masked) && (holdsSecret || isShown || ERROR_KEYS.includes(key))

/** The getters come first, so that what they give is masked where it is stored too. */
export function maskFields(
  source: object,
  route: Route,
  around: Scope,
  masker: Masker,
  hasContents: boolean,
): Field[] {
  const [sealed, error, message] = [isSealed(source), isError(source), isMessage(source)]
  const fields: Field[] = []
  const add = (key: PropertyKey, value: unknown, isShown: boolean, scope: Scope): void => {
    if (value === FAILED) return
    const { tally } = masker
    const isChild = isShown && showsKey(source, key) && !Array.isArray(source)
    let masked = message
      ? maskMessageField(value, key, route, scope, masker, isChild)
      : masker.field(value, key, route, scope, isChild)
    if ((message || 'stack' in source) && typeof masked === 'string')
      masked = maskUrlPasswords(masked, scope, masker)
    fields.push({ key, isShown, value, masked, holdsSecret: masker.tally > tally })
  }

  const { tally } = masker
  // A `Response`, or a library's likeness of one, is what its enumerable getters give.
  const printed =
    tagOf(source) !== 'Object' && !hasContents
      ? gettersOf(source).filter(key => describeKey(source, key)!.enumerable)
      : []
  const hidden = error ? hiddenKeys(source) : []
  const named =
    typeof source === 'function' || (sealed && hasContents) ? [] : namedUnseen(source, route, masker)
  for (const key of new Set([...printed, ...named])) {
    const [value, isShown] = [hidden.includes(key) ? FAILED : peek(source, key), printed.includes(key)]
    if (isShown || value !== undefined) add(key, value, isShown, { ...around, isReadOnly: true })
  }
  const scope = masker.echoing(around, tally)
  for (const key of hidden) add(key, read(source, key), false, scope)
  // Node keeps the state of some of its classes under symbols, which their own way of printing leaves out.
  for (const key of sealed && prints(source, INSPECT) ? Object.keys(source) : enumerableKeys(source)) {
    const isStore = printed.length > 0 && typeof key === 'symbol'
    if (!(Array.isArray(source) && isPosition(key))) add(key, read(source, key), !isStore, scope)
  }
  if (error) maskMessageInStack(fields)
  return fields
}

function hiddenKeys(error: object): PropertyKey[] {
  const inherited = ERROR_KEYS.filter(key => describeKey(error, key)?.get)
  return [...new Set([...Reflect.ownKeys(error), ...inherited])].filter(key => !showsKey(error, key))
}

/**
 * The keys that a target names and the object does not show. Other getters are not run, since a deprecated one
 * prints a warning. A request builds its `headers` on first use, so until then no key of it shows them.
 */
function namedUnseen(source: object, route: Route, masker: Masker): PropertyKey[] {
  const getters = gettersOf(source).filter(key => key === 'headers' || masker.namesSecret(key))
  return [...getters, ...namedKeys(route)].filter(
    key => !showsKey(source, key) && key !== COUNTS[kindOf(source)],
  )
}

function maskMessageInStack(fields: readonly Field[]): void {
  const [stack, message] = ['stack', 'message'].map(name => fields.find(({ key }) => key === name))
  if (typeof stack?.masked !== 'string' || !message?.value || !needsCopy(message)) return
  stack.masked = stack.masked.split(String(message.value)).join(String(message.masked))
}

/**
 * For a key of `made` whose getter, in `source`, gave a secret. Unless the getter finds the very mask in the copy,
 * the keys that it reads hold the secret in some other form. The masked value is then shown in their place.
 */
export function hideStore(made: object, source: object, key: PropertyKey, masker: Masker): void {
  const store = new Set<PropertyKey>()
  const watched = new Proxy(Object.create(made) as object, {
    get(heir, name, receiver) {
      if (name !== key && showsKey(made, name) && !masker.isMade(read(made, name))) store.add(name)
      return Reflect.get(heir, name, receiver)
    },
  })
  const [masked, found] = [read(made, key), read(source, key, watched)]
  // A getter such as `hasToken` tells nothing of what it reads.
  if (store.size === 0 || Object.is(found, masked) || typeof found === 'boolean') return
  for (const name of store) setKey(made, name, read(made, name))
  setKey(made, key, masked, true)
}
