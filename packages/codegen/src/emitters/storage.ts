// How a key step stores and deletes, as code. The common case is spelt out at the site, because one spread
// shared by all sites would see every shape in the program and be several times slower.
import type { Place } from '../place.js'
import { propertyName } from '../source.js'
import type { Use } from './accesses.js'

export interface StorageCode {
  holds(): string
  /** `undefined` where every slot can be stored. */
  cannotStore(): string | undefined
  store(value: string): string
  drop(): string
}

/** `at` is the place of the key's value. */
export function propertyStorage(use: Use, slot: () => string, at: Place, onlyArrays: boolean): StorageCode {
  const { program, container, key, keyCode, isKnown } = use
  const isSpreadable = (): string => program.call('isSpreadable', container)
  const orBlocked = (attempt: string): string => `${attempt} ?? ${program.failure('blocked', at, container)}`
  const name = (): string =>
    isKnown && at.trail.keys.at(-1)!() === keyCode ? propertyName(key as string) : `[${slot()}]`
  // A literal number is most likely an index, and `store` takes arrays first.
  const isGeneral = onlyArrays || (isKnown && typeof key === 'number')
  return {
    holds: () => program.call('holds', container, slot()),
    cannotStore: () => `!${program.call('canStore', container, slot())}`,
    store(value) {
      const general = orBlocked(program.call('store', container, slot(), value))
      if (onlyArrays) return general
      const mayBeIndex = isGeneral || slot() !== keyCode
      const isObject = mayBeIndex ? `!${program.isArray(container)} && ${isSpreadable()}` : isSpreadable()
      return `${isObject} ? { ...${container}, ${name()}: ${value} } : ${general}`
    },
    drop() {
      const general = orBlocked(program.call('drop', container, slot()))
      if (isGeneral) return general
      const { out } = at
      const result = out.let('without')
      out.block(`if (${isSpreadable()} && ${program.hasOwn(container, slot())})`, () => {
        const others = out.name('others')
        out.line(`const { ${name()}: ${out.name('dropped')}, ...${others} } = ${container}`)
        out.line(`${result} = ${others}`)
      })
      out.line(`else ${result} = ${general}`)
      return result
    },
  }
}

export function entryStorage({ program, container, keyCode }: Use): StorageCode {
  return {
    holds: () => `${container}.has(${keyCode})`,
    cannotStore: () => undefined,
    store: value => program.call('storeEntry', container, keyCode, value),
    drop: () => program.call('dropEntry', container, keyCode),
  }
}
