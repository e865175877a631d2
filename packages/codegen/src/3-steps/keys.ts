// Every key step, one key at a time.
import {
  creation,
  DEFER,
  FORCE,
  type KeyStep,
  type Mode,
  PURGE,
  SPARE,
  type Step,
  traitsOf,
} from '../../../core/src/door.js'
import { boundIsFocus } from '../2-walk/continuations.js'
import { emitWrite, removal } from '../2-walk/emit.js'
import { KeyCode } from '../4-source/key.js'
import {
  below,
  type Emitter,
  missIf,
  notObject,
  type Place,
  reportsMisses,
  type Written,
} from '../2-walk/place.js'
import type { Rest } from '../2-walk/rest.js'
import { isInheritedFunction } from '../4-source/source.js'
import { isGone, isSame, writeEither } from '../2-walk/written.js'
import { type AccessCode, ACCESSES, type Use } from './accesses.js'
import { entryStorage, propertyStorage, type StorageCode } from './storage.js'

/** Whether a read of `rest` misses on anything but an object. */
export function entersObject(rest: Rest): boolean {
  return rest.kind === 'step' && 'link' in rest.step && traitsOf(rest.step).leads === 'inward'
}

/** Whether what follows the key at `i` makes a check for an absent value redundant. */
function needsObject(step: KeyStep, i: number, rest: Rest): boolean {
  if (step.fallback) return false
  return i + 1 < step.keys.length || entersObject(rest)
}

export function useOf(key: unknown, step: Step | undefined, { program, value }: Place): Use {
  return { program, container: value, key: new KeyCode(key, step, program.host) }
}

/** The condition under which `child`, as `access` read it, is absent. */
export function isAbsent(access: AccessCode, use: Use, child: string): string {
  const { program, container, key } = use
  const isUndefined = `${child} === ${program.undefined}`
  if (!access.inherits) return isUndefined
  return `${isUndefined} || (${isInheritedFunction(child, container, access.slot(use) ?? key.code, program.host.global('Object'))})`
}

/** Misses unless the step can look inside the current value. */
function checkFit(access: AccessCode, use: Use, place: Place): void {
  if (access.unfit === notObject && place.checked === place.value) return
  missIf(
    place,
    access.unfit(place.value, place.program),
    below(place, '', () => use.key.code),
  )
}

/** Finds the slot, and gives the way to name it. */
function findSlot(access: AccessCode, use: Use, place: Place): () => string {
  const { out, program } = place
  if (!access.mayBeAmbiguous) {
    let code: string | undefined
    const slot = out.lazy('slot', () => code!)
    return () => ((code = access.slot(use)) === undefined ? use.key.code : slot())
  }
  const slot = out.const('slot', access.slot(use)!)
  const failure = program.failure(
    'ambiguousSpelling',
    below(place, '', () => use.key.code),
  )
  out.line(`if (${slot} === ${program.host.helper('MISS')}) ${failure}`)
  return () => slot
}

function readKey(step: KeyStep, i: number, rest: Rest, place: Place): Place {
  const { out, program } = place
  const access = ACCESSES[step.kind]!
  const use = useOf(step.keys[i], step, place)
  checkFit(access, use, place)
  const slot = findSlot(access, use, place)
  const child = out[step.fallback ? 'let' : 'const'](use.key.hint, access.read(use, slot))
  const at = below(place, child, slot)
  if (step.fallback)
    out.line(`if (${isAbsent(access, use, child)}) ${child} = ${program.value(step.fallback[0])}`)
  else if (reportsMisses(place) || !needsObject(step, i, rest))
    missIf(place, isAbsent(access, use, child), at)
  return at
}

/** Gives the place of the container, which forcing may have just made. */
function enterContainer(access: AccessCode, use: Use, place: Place, creating: Mode): Place {
  const { out, program, value } = place
  if (place.drafts.isCertain && access.unfit === notObject) return place
  if (creating !== FORCE) {
    checkFit(access, use, place)
    return place
  }
  const at = below(place, '', () => use.key.code)
  const parent = out.let('parent', value)
  out.block(`if (${access.unfit(value, program)})`, () => {
    out.line(
      `if (${value} !== ${program.undefined} && ${value} !== null) ${program.failure('blocked', at, value)}`,
    )
    const made = access.create(use)
    if (made === undefined) out.line(program.failure('ambiguousNumber', at))
    else if (use.key.isKnown || !made.includes(use.key.code)) out.line(`${parent} = ${made}`)
    else out.line(`${parent} = ${made} ?? ${program.failure('ambiguousNumber', at)}`)
  })
  return { ...place, value: parent }
}

/** What a write does on meeting an absent key, before it goes on. */
function admitAbsent(step: KeyStep, storage: StorageCode, place: Place, at: Place, mode: Mode): void {
  const { out, program } = place
  const creating = creation(mode)
  if (!creating && !step.fallback) return out.line(`if (!${storage.holds()}) ${place.miss}`)
  const cannotStore = storage.cannotStore()
  if (cannotStore === undefined) return
  const slot = at.trail.keys.at(-1)!()
  out.line(
    `if (${cannotStore}) ${creating === FORCE ? program.failure('checkPadding', at, place.value, slot) : place.miss}`,
  )
}

/** The condition under which storing the value that a key has already is a change. It mirrors core's `isAssigned`. */
function assignsInherited(rest: Rest, place: Place, at: Place, slot: () => string): string {
  const isInherited = place.program.call('isInherited', place.value, slot())
  if (rest.kind === 'focus') return isInherited
  const orAtFocus = rest.kind === 'dynamic' ? ` || ${boundIsFocus(place)}` : ''
  return `(${notObject(at.value)}${orAtFocus}) && ${isInherited}`
}

/** A draft is a plain object, and so inherits nothing but the built-in names. */
function accessIn(place: Place, step: KeyStep, i: number): AccessCode {
  const access = ACCESSES[step.kind]!
  const { isKnown, value } = useOf(step.keys[i], step, place).key
  return place.drafts.isCertain && isKnown && !((value as string) in Object.prototype)
    ? { ...access, inherits: false }
    : access
}

function writeKey(step: KeyStep, i: number, rest: Rest, outer: Place, mode: Mode): Written {
  const { out, program } = outer
  const access = accessIn(outer, step, i)
  const creating = creation(mode)
  const place = enterContainer(access, useOf(step.keys[i], step, outer), outer, creating)
  const use = useOf(step.keys[i], step, place)
  const slot = findSlot(access, use, place)
  const skipsCheck = creating !== FORCE && needsObject(step, i, rest)
  const admitsAbsent = !skipsCheck && (creating !== 0 || step.fallback !== undefined || (mode & PURGE) !== 0)

  const child = out[admitsAbsent ? 'let' : 'const'](use.key.hint, access.read(use, slot))
  const absent = admitsAbsent ? out.const('absent', isAbsent(access, use, child)) : undefined
  const at = below(place, child, slot, step.fallback ? undefined : absent)
  const isCreated = creating === FORCE ? `${place.value} !== ${outer.value}` : undefined
  const storage =
    step.kind === 'entry'
      ? entryStorage(use, at)
      : propertyStorage(use, slot, at, step.kind === 'index', isCreated)
  // In a draft every key can be added, and an absent one has read as `undefined` already.
  const needsNoCare = creating && place.drafts.isCertain && step.kind === 'path' && !access.inherits
  if (absent && !needsNoCare) {
    out.block(`if (${absent})`, () => {
      admitAbsent(step, storage, place, at, mode)
      out.line(`${child} = ${step.fallback ? program.value(step.fallback[0]) : program.undefined}`)
    })
  } else if (!absent && !skipsCheck) missIf(place, isAbsent(access, use, child))

  const inner = { ...at, drafts: at.drafts.inside(storage.isPlain) }
  const next =
    i + 1 < step.keys.length
      ? writeKey(step, i + 1, rest, inner, mode)
      : writeRest(step, rest, inner, mode, absent)
  if (place.drafts.isCertain && step.kind === 'path' && !next.gone) {
    // Storing the old value again does a draft no harm, and costs less than `Object.is`.
    const assign = (): void => storage.assign!(place.value, next.code)
    if (next.keeps?.value === child && next.keeps.unless) out.block(`if (${next.keeps.unless})`, assign)
    else assign()
    return { code: place.value, isContainer: true }
  }
  const mayAssign = creating && !(mode & SPARE) && i + 1 === step.keys.length && !next.isContainer
  const keepsValue = (): string =>
    mayAssign && access.inherits
      ? `${isSame(next, child, program.host)} && !(${assignsInherited(rest, place, at, slot)})`
      : isSame(next, child, program.host)
  let unchanged = keepsValue
  if (absent && creating && (step.fallback || !next.isContainer)) {
    const storesNothing = `${next.code} === ${program.undefined} && ${storage.holds()}`
    unchanged = () => `(${absent} ? ${storesNothing} : ${keepsValue()})`
  }
  return { code: rebuild(next, storage, unchanged, place), isContainer: true }
}

function writeRest(step: KeyStep, rest: Rest, at: Place, mode: Mode, absent: string | undefined): Written {
  if (!step.fallback || !(mode & DEFER)) return emitWrite(rest, at, mode)
  // A fallback is not in the data, so a removal inside it cannot be put off.
  const shared = at.program.rests.share(rest)
  const next = writeEither(
    at,
    absent!,
    () => emitWrite(shared, at, mode & ~DEFER),
    () => emitWrite(shared, at, mode),
  )
  return removal(next, at, mode)
}

function rebuild(next: Written, storage: StorageCode, unchanged: () => string, place: Place): string {
  const { value } = place
  const hint = `new ${value}`
  const stored = (): string => storage.store(hint, [unchanged(), value], next.code)
  if (next.gone === 'always') return storage.drop(hint)
  if (!next.gone) return stored()
  return writeEither(
    place,
    isGone(next, place),
    () => ({ code: storage.drop(hint) }),
    () => ({ code: stored() }),
  ).code
}

export const keys: Emitter<KeyStep> = {
  advance: (step, rest, place) => step.keys.reduce((at: Place, _key, i) => readKey(step, i, rest, at), place),
  write: (step, rest, place, mode) => writeKey(step, 0, rest, place, mode),
}
