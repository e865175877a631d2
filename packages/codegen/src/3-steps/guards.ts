import {
  _,
  enumerableKeys,
  type FilteringStep,
  isClassless,
  type MatchingStep,
  SEARCH,
  type Step,
  type WhereKeyStep,
} from '../../../core/src/door.js'
import { emitWrite } from '../2-walk/emit.js'
import { depthAt, type Emitter, missIf, notObject, type Place, trailOf } from '../2-walk/place.js'
import { writeEither } from '../2-walk/written.js'
import { ACCESSES } from './accesses.js'
import { isAbsent, useOf } from './keys.js'

/** Misses on an absent value, and gives the place of one that is there. */
export function present(place: Place): Place {
  if (place.absent !== undefined) place.out.line(`if (${place.absent}) ${place.miss}`)
  return { ...place, absent: undefined }
}

function passFilter({ predicate }: FilteringStep, place: Place): Place {
  missIf(place, `!${place.program.value(predicate)}(${place.value})`)
  return place
}

export const filtering: Emitter<FilteringStep> = {
  advance: (step, _rest, place) => passFilter(step, place),
  write: (step, rest, place, mode) => emitWrite(rest, passFilter(step, present(place)), mode & ~SEARCH),
}

function passKey({ predicate }: WhereKeyStep, place: Place): Place {
  const test = (key: string): string => `!${place.program.value(predicate)}(${key})`
  const key = place.trail.keys.at(-1)
  if (key) missIf(place, test(key()))
  else if (place.trail.depth === undefined) missIf(place, 'true')
  else missIf(place, `${depthAt(place)} === 0 || ${test(`${trailOf(place)}[${depthAt(place)} - 1]`)}`)
  return place
}

export const whereKey: Emitter<WhereKeyStep> = {
  advance: (step, _rest, place) => passKey(step, place),
  write: (step, rest, place, mode) => emitWrite(rest, passKey(step, present(place)), mode & ~SEARCH),
}

/** The condition under which `value` does not fit a pattern that is neither an array nor an object literal. */
function unfitLeaf(pattern: unknown, value: string, { program }: Place): string {
  const matcher = program.host.operand(pattern)?.matcher
  if (matcher)
    return `!(typeof ${matcher} === 'function' ? ${matcher}(${value}) : ${program.call('matches', matcher, value)})`
  if (typeof pattern === 'function') return `!${program.value(pattern)}(${value})`
  return Number.isNaN(pattern) ? `${value} === ${value}` : `${value} !== ${program.value(pattern)}`
}

/** Every miss is reported at `place`, the value that the whole pattern is tried on. */
function checkPattern(pattern: unknown, value: string, step: Step, place: Place): void {
  const { out, program } = place
  if (pattern === _) return
  if (Array.isArray(pattern)) {
    missIf(place, `!${program.isArray(value)} || ${value}.length !== ${pattern.length}`)
    pattern.forEach(
      (part, i) => part === _ || checkPattern(part, out.const('item', `${value}[${i}]`), step, place),
    )
  } else if (isClassless(pattern)) {
    missIf(place, notObject(value))
    for (const key of enumerableKeys(pattern)) checkKey(key, pattern[key], value, step, place)
  } else missIf(place, unfitLeaf(pattern, value, place))
}

function checkKey(key: string | symbol, pattern: unknown, container: string, step: Step, place: Place): void {
  const { out, program } = place
  const use = useOf(key, step, { ...place, value: container })
  const found = out.const(
    use.key.hint,
    ACCESSES.path!.read(use, () => use.key.code),
  )
  const absent = isAbsent(ACCESSES.path!, use, found)
  const matcher = program.host.operand(pattern)?.matcher
  if (pattern === undefined) return missIf(place, `!(${absent})`)
  if (matcher)
    return missIf(
      place,
      `${absent} ? ${matcher} !== ${program.undefined} : ${unfitLeaf(pattern, found, place)}`,
    )
  // Every other pattern fails on an absent value by itself.
  if (pattern === _ || typeof pattern === 'function') missIf(place, absent)
  checkPattern(pattern, found, step, place)
}

function passPattern(step: MatchingStep, place: Place): Place {
  checkPattern(step.pattern, place.value, step, place)
  return isClassless(step.pattern) ? { ...place, checked: place.value } : place
}

export const matching: Emitter<MatchingStep> = {
  advance: (step, _rest, place) => passPattern(step, place),
  write(step, rest, place, mode) {
    const { pattern } = step
    const { program, out } = place
    if (pattern === _) return emitWrite(rest, place, mode)
    const matcher = program.host.operand(pattern)?.matcher
    if (!matcher) return emitWrite(rest, passPattern(step, present(place)), mode & ~SEARCH)
    // A pattern known only at run time may be `_`, which lets an absent value through and ends no search.
    const isAny = `${matcher} === ${program.host.helper('_')}`
    if (place.absent) out.line(`if (${place.absent} && !(${isAny})) ${place.miss}`)
    checkPattern(pattern, place.value, step, place)
    if (!(mode & SEARCH)) return emitWrite(rest, place, mode)
    const shared = program.rests.share(rest)
    return writeEither(
      place,
      isAny,
      () => emitWrite(shared, place, mode),
      () => emitWrite(shared, place, mode & ~SEARCH),
    )
  },
}
