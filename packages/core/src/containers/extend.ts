// Adding to one container: several keys at once, or items at the end.
import { blocked, type Subject } from '../errors/failures.js'
import { copyWithItems, define, itemsOf, put } from './copy.js'
import { accessorOf, canStore, holds, isInherited, lookup, slotOf, store } from './keys.js'
import { type Container, enumerableKeys, isObject, isSpreadable } from './kinds.js'
import { copyWide } from './wide.js'

/** What `set` would make of `target`, key by key, in one copy. `at` leads to `target`, for an error. */
export function assigned(target: unknown, fields: object, subject: Subject, at: readonly unknown[]): unknown {
  if (!isObject(target)) return target
  const isPlain = isSpreadable(target)
  let made: Container | undefined
  for (const key of enumerableKeys(fields)) {
    const value = (fields as Container)[key]
    const current = made ?? target
    const slot = slotOf(current, key)
    const old = lookup(current, slot)
    if (old === undefined && !canStore(current, slot)) continue
    if (Object.is(old, value) && (old === undefined ? holds(current, slot) : !isInherited(current, slot)))
      continue
    if (isPlain) put((made ??= copyWide(target)), slot, value)
    else if (made && takesInPlace(made, slot)) define(made, slot, value)
    else made = (store(current, slot, value) as Container) ?? blocked(subject, [...at, slot], target)
  }
  return made ?? target
}

/** Whether a string key of `fields` plainly changes a plain `target`. If none does, `assigned` has the last word. */
export function differs(target: Container, fields: Container): boolean {
  for (const key in fields) {
    if (Object.prototype.hasOwnProperty.call(fields, key) && !Object.is(target[key], fields[key])) return true
  }
  return false
}

/** For a fresh plain object. */
export function putAll(target: Container, fields: Container): Container {
  for (const key of enumerableKeys(fields)) put(target, key, fields[key])
  return target
}

/** Whether `store` would do no more than copy and define. It refuses an array's other keys, and inherited accessors. */
function takesInPlace(made: Container, slot: PropertyKey): boolean {
  return Array.isArray(made) ? typeof slot === 'number' : !accessorOf(made, slot)
}

/** A copy of `list` with `items` at its end. `null` and `undefined` count as empty; any other value gives `undefined`. */
export function appended(list: unknown, items: readonly unknown[]): unknown[] | undefined {
  if (list === undefined || list === null) return items.slice()
  if (!Array.isArray(list)) return undefined
  return copyWithItems(list, pushAll(itemsOf(list), items))
}

/** For a fresh array. A spread into `push` would overflow the stack on a long list. */
export function pushAll(list: unknown[], items: readonly unknown[]): unknown[] {
  for (let i = 0; i < items.length; i++) list.push(items[i])
  return list
}
