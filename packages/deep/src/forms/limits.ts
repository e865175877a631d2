import { fail } from '../../../core/src/door.js'

/** Fields in one form. */
export const MAX_FIELDS = 100_000

/** Pairs of brackets in one field name. */
export const MAX_BRACKETS = 32

/** Objects and arrays that the names of one form open: two for each field, and some for them to share. */
export const MAX_CONTAINERS = 210_000

export function tooManyContainers(): never {
  const problem = `the names of a form open at most ${MAX_CONTAINERS} objects and arrays.`
  fail('limit', 'decodeForm', [], `${problem} Send this much data as JSON.`)
}

export function tooManyFields(caller: string): never {
  fail('limit', caller, [], `a form holds at most ${MAX_FIELDS} fields. Send this much data as JSON.`)
}

export function tooManyBrackets(caller: string, at: readonly unknown[]): never {
  const advice = 'Look for a cycle, or send data this deep as JSON.'
  fail('limit', caller, at, `a field name nests at most ${MAX_BRACKETS} levels. ${advice}`)
}
