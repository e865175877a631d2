// Working with the outcome of a write.
import { DEFER, MAY_REMOVE, type Mode } from '../../../core/src/door.js'
import type { Host } from '../4-source/host.js'
import type { Place, Written } from './place.js'

/** The outcome as an expression, with `GONE` spelt out. */
export function codeOf(written: Written, { program }: Place): string {
  return written.gone === 'always' ? program.host.helper('GONE') : written.code
}

/** For the outcome of code that is not in sight. */
export function mayBeGone(mode: Mode): Written['gone'] {
  return mode & MAY_REMOVE && !(mode & DEFER) ? 'maybe' : undefined
}

export function isGone(written: Written, place: Place): string {
  return `${codeOf(written, place)} === ${place.program.host.helper('GONE')}`
}

export function isSame(written: Written, before: string, host: Host): string {
  if (written.isContainer) return `${written.code} === ${before}`
  if (written.keeps?.value === before) return written.keeps.test
  const code = written.gone === 'always' ? host.helper('GONE') : written.code
  return `${host.global('Object')}.is(${code}, ${before})`
}

export function isChanged(written: Written, before: string, place: Place): string {
  return written.isContainer
    ? `${written.code} !== ${before}`
    : `!${isSame(written, before, place.program.host)}`
}

/** The expression that is `ifGone` for a removal and `otherwise` for a new value. Only the possible ones are made. */
export function unlessGone(
  written: Written,
  place: Place,
  ifGone: () => string,
  otherwise: () => string,
): string {
  if (written.gone === 'always') return ifGone()
  return written.gone ? `${isGone(written, place)} ? ${ifGone()} : ${otherwise()}` : otherwise()
}

/** One variable that several branches assign their outcomes to. */
export class Outcome implements Written {
  readonly code: string
  gone: 'maybe' | undefined
  isContainer = true
  readonly #place: Place

  constructor(place: Place, hint: string) {
    this.code = place.out.let(hint)
    this.#place = place
  }

  assign(written: Written): void {
    this.#place.out.line(`${this.code} = ${codeOf(written, this.#place)}`)
    if (written.gone) this.gone = 'maybe'
    if (!written.isContainer) this.isContainer = false
  }
}

/** Emits both ways of writing, and lets `condition` choose at run time. */
export function writeEither(
  place: Place,
  condition: string,
  ifTrue: () => Written,
  ifFalse: () => Written,
): Written {
  const outcome = new Outcome(place, 'written')
  place.out.block(`if (${condition})`, () => outcome.assign(ifTrue()))
  place.out.block('else', () => outcome.assign(ifFalse()))
  return outcome
}

/** For code that may miss after it has pushed to `arrays`: the statement that takes that back and misses. */
export function undoing(place: Place, arrays: (string | undefined)[]): string {
  const resets = arrays.flatMap(array =>
    array === undefined ? [] : `${array}.length = ${place.out.const('before', `${array}.length`)}`,
  )
  return resets.length === 0 ? place.miss : `{ ${[...resets, place.miss].join('; ')} }`
}
