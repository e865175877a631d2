// How a key step stores and deletes, as code. The common case is spelt out at the site, because one spread
// shared by all sites would see every shape in the program and be several times slower.
import type { Place } from '../2-walk/place.js'
import { notSpreadable } from '../1-verbs/plain-path.js'
import { emitSurvey, type Survey } from '../4-source/survey.js'
import type { Case } from '../4-source/writer.js'
import type { Use } from './accesses.js'

/** `store` and `drop` give the variable, named after `hint`, that holds the new container. */
export interface StorageCode {
  holds(): string
  /** The condition under which the container is a plain object. */
  readonly isPlain: () => string
  /** `undefined` where every slot can be stored. */
  cannotStore(): string | undefined
  store(hint: string, unchanged: Case, value: string): string
  drop(hint: string): string
  /** Emits the store into a plain object that nobody else has. */
  assign?(target: string, value: string): void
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
  const { program, container, key } = use
  const { out, drafts } = at
  const { host } = program
  const mayBeIndex = (): boolean => typeof key.value === 'number' || slot() !== key.code
  const orBlocked = (attempt: string): string => `${attempt} ?? ${program.failure('blocked', at, container)}`
  // Asked here, just after a read of the container, the engine answers from the shape that it has already checked.
  const canSpread = out.lazy(
    'isPlain',
    () => (mayBeIndex() ? `!${program.isArray(container)} && ` : '') + `!(${notSpreadable(container, host)})`,
  )
  // Assignment could meet something inherited, such as the setter of `__proto__`.
  const canAssign = (): boolean =>
    slot() === key.code && key.isKnown && !((key.value as string) in Object.prototype)

  // An object under a run-time key may be a table that is still growing.
  const survey = (): Survey => emitSurvey(out, host, [container], key.isKnown)

  function assign(target: string, value: string): void {
    out.line(canAssign() ? `${key.of(target)} = ${value}` : program.call('put', target, slot(), value))
  }

  function storeInCopy(result: string, value: string): void {
    drafts.unlessDraft(out, container, () => {
      out.line(`${result} = ${survey().copy(0)}`)
      drafts.note(out, result)
    })
    assign(result, value)
  }

  return {
    assign,
    holds: () => program.call('holds', container, slot()),
    isPlain: canSpread,
    cannotStore: () =>
      drafts.isCertain && !onlyArrays
        ? undefined
        : `${onlyArrays ? '' : `!${canSpread()} && `}!${program.call('canStore', container, slot())}`,
    store(hint, unchanged, value) {
      const general = orBlocked(
        program.call(forcing && mayBeIndex() ? 'storePadded' : 'store', container, slot(), value),
      )
      if (onlyArrays) return out.choose(hint, [unchanged], general)
      const result = out.let(hint, container)
      out.block(`if (!(${unchanged[0]}))`, () => {
        const created = canAssign() ? `{ ${key.name}: ${value} }` : program.call('put', '{}', slot(), value)
        if (isCreated) out.line(`if (${canSpread()} && ${isCreated}) ${result} = ${created}`)
        out.block(
          `${isCreated ? 'else ' : ''}if (${canSpread()})`,
          () => storeInCopy(result, value),
          `} else ${result} = ${general}`,
        )
      })
      return result
    },
    drop(hint) {
      const general = orBlocked(program.call('drop', container, slot()))
      if (onlyArrays || slot() !== key.code) return out.const(hint, general)
      const result = out.let(hint)
      const isOwn = `${canSpread()} && ${program.hasOwnFast(container, key.code)}`
      const dropInCopy = (): void => {
        survey().drop(0, key, result)
        drafts.note(out, result)
      }
      out.block(`if (${isOwn})`, dropInCopy, `} else ${result} = ${general}`)
      return result
    },
  }
}

export function entryStorage({ program, container, key }: Use, at: Place): StorageCode {
  const orBlocked = (attempt: string): string => `${attempt} ?? ${program.failure('blocked', at, container)}`
  return {
    holds: () => `${container}.has(${key.code})`,
    isPlain: () => 'false',
    cannotStore: () => undefined,
    store: (hint, unchanged, value) =>
      at.out.choose(hint, [unchanged], orBlocked(program.call('storeEntry', container, key.code, value))),
    drop: hint => at.out.const(hint, orBlocked(program.call('dropEntry', container, key.code))),
  }
}
