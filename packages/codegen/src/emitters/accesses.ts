// How each key step finds a key, as code. It mirrors the `Access` of the step in core.
import { containerFor, type Key, type KeyKind, slotOf } from '../../../core/src/door.js'
import type { Helper } from '../host.js'
import { notObject } from '../place.js'
import type { Program } from '../program.js'
import { member } from '../source.js'

/** One key of one container. */
export interface Use {
  readonly program: Program
  /** The variable that holds the container. */
  readonly container: string
  /** The key itself if it is known; otherwise a stand-in. */
  readonly key: unknown
  readonly keyCode: string
  readonly isKnown: boolean
}

export interface AccessCode {
  unfit(value: string, program: Program): string
  /** The key as the container knows it, or `undefined` if that is the key itself. */
  slot(use: Use): string | undefined
  /** `slot` gives the variable that holds the slot. */
  read(use: Use, slot: () => string): string
  /** The container that forcing makes. It may be, or evaluate to, `undefined`. */
  create(use: Use): string | undefined
  /** Whether `read` can give an inherited function, which must count as absent. */
  readonly inherits?: boolean
  /** Whether `slot` can be `MISS`. */
  readonly mayBeAmbiguous?: boolean
}

const mayMove = ({ key, isKnown }: Use): boolean =>
  !isKnown || (key as number) < 0 || slotOf([], key as Key) !== key

const slotBy = (helper: Helper) => (use: Use) => use.program.call(helper, use.container, use.keyCode)
const arraySlot = (use: Use): string | undefined => (mayMove(use) ? slotBy('slotOf')(use) : undefined)

/** The property read stands at the site, where it gets an inline cache of its own. Only odd keys go to `lookup`. */
function readProperty(use: Use): string {
  const { program, container, key, keyCode, isKnown } = use
  const general = (): string => program.call('lookup', container, keyCode)
  if (!isKnown) {
    const isOdd = `(typeof ${keyCode} === 'number' ? ${keyCode} < 0 : ${keyCode} === '__proto__')`
    return `${isOdd} ? ${general()} : ${container}[${keyCode}]`
  }
  if (key === '__proto__') return readOwn(use)
  if (typeof key !== 'number' || key >= 0) return member(container, key as string | number)
  return `${program.isArray(container)} ? ${container}.at(${key}) : ${container}[${key}]`
}

function readOwn({ program, container, key, keyCode, isKnown }: Use): string {
  const read = isKnown ? member(container, key as string | number) : `${container}[${keyCode}]`
  return `${program.hasOwnFast(container, keyCode)} ? ${read} : ${program.undefined}`
}

function createForPath({ program, key, keyCode, isKnown }: Use): string | undefined {
  return isKnown ? JSON.stringify(containerFor(key as Key)) : program.call('containerFor', keyCode)
}

const readMember = ({ program, container }: Use, slot: () => string): string =>
  program.call('lookupMember', container, slot())

const PATH: AccessCode = {
  unfit: notObject,
  slot: arraySlot,
  read: readProperty,
  create: createForPath,
  inherits: true,
}

export const ACCESSES: Record<KeyKind, AccessCode> = {
  path: PATH,
  keyOr: PATH,
  position: { ...PATH, create: () => '[]' },
  own: {
    unfit: (value, program) => `${notObject(value)} || ${program.isArray(value)}`,
    slot: () => undefined,
    read: readOwn,
    create: () => '{}',
  },
  index: {
    unfit: (value, program) => `!${program.isArray(value)}`,
    slot: arraySlot,
    read: use => (mayMove(use) ? `${use.container}.at(${use.keyCode})` : `${use.container}[${use.keyCode}]`),
    create: () => '[]',
  },
  entry: {
    unfit: (value, program) => `!(${value} instanceof ${program.host.global('Map')})`,
    slot: () => undefined,
    read: ({ container, keyCode }) => `${container}.get(${keyCode})`,
    create: ({ program }) => `new ${program.host.global('Map')}()`,
  },
  indifferent: {
    unfit: notObject,
    slot: slotBy('spellingOf'),
    read: readMember,
    create: createForPath,
    mayBeAmbiguous: true,
  },
  pointer: {
    unfit: notObject,
    slot: use => (use.key === '-' ? slotBy('tokenSlot')(use) : arraySlot(use)),
    read: (use, slot) =>
      use.key === '-' || mayMove(use)
        ? readMember(use, slot)
        : `!${use.program.isArray(use.container)} && ${readOwn(use)}`,
    create: ({ key }) => (key === '-' ? '[]' : '{}'),
  },
}
