// The steps that call the user's code on the way in or out: `iso`, `checked`, `custom` and `debug`.
import {
  type CheckedStep,
  creation,
  type CustomStep,
  type DebugStep,
  DEFER,
  type IsoStep,
  type Mode,
} from '../../../core/src/door.js'
import { emitWrite, removal } from '../2-walk/emit.js'
import { type Emitter, missIf, type Place, type Written } from '../2-walk/place.js'
import { isGone, isSame, Outcome, unlessGone } from '../2-walk/written.js'
import { present } from './guards.js'

/** A removal passes through these steps as it is. Any other outcome goes through `convert`. */
function convertBack(next: Written, place: Place, mode: Mode, convert: () => string): Written {
  if (next.gone === 'always') return removal(next, place, mode)
  if (!next.gone) return { code: convert() }
  const outcome = new Outcome(place, 'written')
  place.out.line(`if (${isGone(next, place)}) ${outcome.code} = ${next.code}`)
  place.out.block('else', () => outcome.assign({ code: convert() }))
  return removal({ code: outcome.code, gone: 'maybe' }, place, mode)
}

export const iso: Emitter<IsoStep> = {
  advance: ({ to }, _rest, place) => ({
    ...place,
    value: place.out.const('seen', `${place.program.value(to)}(${place.value})`),
  }),
  write({ to, from }, rest, place, mode) {
    const { out, program, value, absent } = place
    const seen = out.const('seen', `${absent ? `${absent} ? ${value} : ` : ''}${program.value(to)}(${value})`)
    const next = emitWrite(rest, { ...place, value: seen }, mode & ~DEFER)
    return convertBack(next, place, mode, () => {
      const unchanged = `${absent ? `!${absent} && ` : ''}${isSame(next, seen, program.host)}`
      return out.const('converted', `${unchanged} ? ${value} : ${program.value(from)}(${next.code})`)
    })
  },
}

export const checked: Emitter<CheckedStep> = {
  advance: (_step, _rest, place) => place,
  write({ schema }, rest, place, mode) {
    const { out, program } = place
    const next = emitWrite(rest, place, mode & ~DEFER)
    return convertBack(next, place, mode, () => {
      const verdict = out.const(
        'verdict',
        program.call('validate', program.value(schema), next.code, place.value),
      )
      out.line(`if (${verdict}.issues) ${program.failure('invalid', place, next.code, `${verdict}.issues`)}`)
      return out.const('valid', `${verdict}.value`)
    })
  },
}

export const custom: Emitter<CustomStep> = {
  advance({ definition }, _rest, place) {
    const { out, program } = place
    const part = out.const('part', `${program.value(definition)}.get(${place.value})`)
    missIf(place, `${part} === ${program.undefined}`)
    return { ...place, value: part }
  },
  write(step, rest, outer, mode) {
    const place = present(outer)
    const { out, program, value } = place
    const definition = program.value(step.definition)
    const part = out.const('part', `${definition}.get(${value})`)
    const absent = out.const('absent', `${part} === ${program.undefined}`)
    const inner = { ...place, value: part, absent }
    const next = emitWrite(rest, creation(mode) ? inner : present(inner), mode & ~DEFER)
    const stored = (): string =>
      `!${absent} && ${isSame(next, part, program.host)} ? ${value} : ${definition}.set(${value}, ${next.code})`
    return {
      code: out.const(
        'written',
        unlessGone(next, place, () => `${definition}.remove(${value})`, stored),
      ),
    }
  },
}

function log({ label }: DebugStep, place: Place): Place {
  place.out.line(place.program.call('log', place.program.value(label), place.value))
  return place
}

export const debug: Emitter<DebugStep> = {
  advance: (step, _rest, place) => log(step, place),
  write: (step, rest, place, mode) => emitWrite(rest, log(step, place), mode),
}
