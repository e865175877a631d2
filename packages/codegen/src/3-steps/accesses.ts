// How each key step finds a key, as code. It mirrors the `Access` of the step in core.
import { containerFor, type Key, type KeyKind, slotOf } from '../../../core/src/door.js'
import type { Helper } from '../4-source/host.js'
import type { KeyCode } from '../4-source/key.js'
import { notObject } from '../2-walk/place.js'
import type { Program } from '../2-walk/program.js'

/** One key of one container. */
export interface Use {
  readonly program: Program
  /** The variable that holds the container. */
  readonly container: string
  readonly key: KeyCode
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

const mayMove = ({ key: { value, isKnown } }: Use): boolean =>
  !isKnown || (value as number) < 0 || slotOf([], value as Key) !== value

const slotBy = (helper: Helper) => (use: Use) => use.program.call(helper, use.container, use.key.code)
const arraySlot = (use: Use): string | undefined => (mayMove(use) ? slotBy('slotOf')(use) : undefined)

/** An element of an array. A negative index counts from the end by arithmetic, since an array may have its own `at`. */
function readElement({ program, container, key }: Use): string {
  if (!key.isKnown)
    return `${key.code} < 0 ? ${program.call('lookup', container, key.code)} : ${key.of(container)}`
  const back = -(key.value as number)
  if (back <= 0) return key.of(container)
  return `${container}.length < ${back} ? ${program.undefined} : ${container}[${container}.length - ${back}]`
}

/** The property read stands at the site, where it gets an inline cache of its own. Only odd keys go to `lookup`. */
function readProperty(use: Use): string {
  const { program, container, key } = use
  if (!key.isKnown) {
    const isOdd = `(typeof ${key.code} === 'number' ? ${key.code} < 0 : ${key.code} === '__proto__')`
    return `${isOdd} ? ${program.call('lookup', container, key.code)} : ${key.of(container)}`
  }
  if (key.value === '__proto__') return readOwn(use)
  if (typeof key.value !== 'number' || key.value >= 0) return key.of(container)
  return `${program.isArray(container)} ? (${readElement(use)}) : ${key.of(container)}`
}

function readOwn({ program, container, key }: Use): string {
  return `${program.hasOwnFast(container, key.code)} ? ${key.of(container)} : ${program.call('touch', container, key.code)}`
}

function createForPath({ program, key }: Use): string | undefined {
  return key.isKnown ? JSON.stringify(containerFor(key.value as Key)) : program.call('containerFor', key.code)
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
    read: readElement,
    create: () => '[]',
  },
  entry: {
    unfit: (value, program) => `!${program.call('isMap', value)}`,
    slot: () => undefined,
    read: ({ container, key }) => `${container}.get(${key.code})`,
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
    slot: use => (use.key.value === '-' ? slotBy('tokenSlot')(use) : arraySlot(use)),
    read: (use, slot) =>
      use.key.value === '-' || mayMove(use)
        ? readMember(use, slot)
        : `!${use.program.isArray(use.container)} && ${readOwn(use)}`,
    create: ({ key }) => (key.value === '-' ? '[]' : '{}'),
  },
}
