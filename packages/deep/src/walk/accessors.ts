import { describeKey, isSpreadable } from '../../../core/src/door.js'

/** The keys of the setters that `value` inherits. Each stands for data that no own key shows. */
export const settersOf = (value: object): PropertyKey[] => inherited(value, 'set')

export const gettersOf = (value: object): PropertyKey[] => inherited(value, 'get')

function inherited(value: object, half: 'get' | 'set'): PropertyKey[] {
  if (isSpreadable(value)) return []
  const keys = new Set<PropertyKey>()
  for (let holder = Object.getPrototypeOf(value); holder !== null; holder = Object.getPrototypeOf(holder)) {
    for (const [key, accessor] of accessorsIn(holder)) {
      if (accessor[half] && describeKey(value, key)?.[half] === accessor[half]) keys.add(key)
    }
  }
  return [...keys]
}

type Accessors = [PropertyKey, PropertyDescriptor][]

const known = /* @__PURE__ */ new WeakMap<object, Accessors>()

function accessorsIn(prototype: object): Accessors {
  const accessors =
    known.get(prototype) ??
    Reflect.ownKeys(prototype).flatMap((key): Accessors => {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, key)!
      return key !== '__proto__' && 'get' in descriptor ? [[key, descriptor]] : []
    })
  known.set(prototype, accessors)
  return accessors
}
