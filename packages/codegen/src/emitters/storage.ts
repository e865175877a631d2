// How a key step stores and deletes, as code. The common case is spelt out at the site, because one spread
// shared by all sites would see every shape in the program and be several times slower.
import type { Place } from '../place.js'
import { propertyName } from '../source.js'
import type { Case } from '../writer.js'
import type { Use } from './accesses.js'

/** `store` and `drop` give the variable, named after `hint`, that holds the new container. */
export interface StorageCode {
  holds(): string
  /** `undefined` where every slot can be stored. */
  cannotStore(): string | undefined
  /** `isNew` is the condition under which the key is not there yet, if that can be. */
  store(hint: string, unchanged: Case, value: string, isNew: string | undefined): string
  drop(hint: string): string
}

/** `at` is the place of the key's value. `isCreated`, given when forcing, tells that the container is brand new. */
export function propertyStorage(
  use: Use,
  slot: () => string,
  at: Place,
  onlyArrays: boolean,
  isCreated: string | undefined,
): StorageCode {
  const forcing = isCreated !== undefined
  const { program, container, key, keyCode, isKnown } = use
  const { out } = at
  const mayBeIndex = (): boolean => typeof key === 'number' || slot() !== keyCode
  const name = (): string => (isKnown && slot() === keyCode ? propertyName(key as string) : `[${slot()}]`)
  const orBlocked = (attempt: string): string => `${attempt} ?? ${program.failure('blocked', at, container)}`
  // Asked here, just after a read of the container, the engine answers from the shape that it has already checked.
  const canSpread = out.lazy(
    'isPlain',
    () =>
      (mayBeIndex() ? `!${program.isArray(container)} && ` : '') + program.call('isSpreadable', container),
  )
  // A computed key in a literal takes twice as long as an assignment to the copy.
  const literal = (sources: readonly string[], value: string): string => {
    const spreads = sources.map(source => `...${source}`)
    return name().startsWith('[')
      ? program.call('put', spreads.length > 0 ? `{ ${spreads.join(', ')} }` : '{}', slot(), value)
      : `{ ${[...spreads, `${name()}: ${value}`].join(', ')} }`
  }

  function spreadCases(value: string, isNew: string | undefined): Case[] {
    const { host } = program
    const cases: Case[] = []
    if (isCreated) cases.push([`${canSpread()} && ${isCreated}`, literal([], value)])
    if (isNew) {
      const added = literal([host.helper('nothing'), container], value)
      cases.push([`${canSpread()} && ${isNew} && ${host.helper('addsSlowly')}`, added])
    }
    return [...cases, [canSpread(), literal([container], value)]]
  }

  return {
    holds: () => program.call('holds', container, slot()),
    cannotStore: () =>
      `${onlyArrays ? '' : `!${canSpread()} && `}!${program.call('canStore', container, slot())}`,
    store(hint, unchanged, value, isNew) {
      return out.choose(
        hint,
        [unchanged, ...(onlyArrays ? [] : spreadCases(value, isNew))],
        orBlocked(program.call(forcing && mayBeIndex() ? 'storePadded' : 'store', container, slot(), value)),
      )
    },
    drop(hint) {
      const general = orBlocked(program.call('drop', container, slot()))
      if (onlyArrays) return out.const(hint, general)
      const result = out.let(hint)
      out.block(
        `if (${canSpread()} && ${program.hasOwnFast(container, slot())})`,
        () => {
          const others = out.name('others')
          out.line(`const { ${name()}: ${out.name('dropped')}, ...${others} } = ${container}`)
          out.line(`${result} = ${others}`)
        },
        `} else ${result} = ${general}`,
      )
      return result
    },
  }
}

export function entryStorage({ program, container, keyCode }: Use, { out }: Place): StorageCode {
  return {
    holds: () => `${container}.has(${keyCode})`,
    cannotStore: () => undefined,
    store: (hint, unchanged, value) =>
      out.choose(hint, [unchanged], program.call('storeEntry', container, keyCode, value)),
    drop: hint => out.const(hint, program.call('dropEntry', container, keyCode)),
  }
}
