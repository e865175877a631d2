// The errors of a walk. The interpreter and generated code both call these, so their messages agree.
import { MAX_DEPTH, MAX_PADDING } from '../limits.js'
import { PathError, type PathErrorCode, type SchemaIssue } from './path-error.js'
import { showKeys, showKind, showSubject } from './show.js'

/** A lens, its printed form, or the name of the function at work. */
export type Subject = { toString(): string }
type At = readonly unknown[]

export function fail(
  code: PathErrorCode,
  subject: Subject,
  at: At,
  problem: string,
  details?: object,
): never {
  throw new PathError(code, `${showSubject(subject)} at ${showKeys(at)}: ${problem}`, { at, ...details })
}

export function blocked(subject: Subject, at: At, found: unknown): never {
  fail('blocked', subject, at, `cannot write this key of ${showKind(found)}. Replace that value as a whole.`)
}

export function cannotAppend(subject: Subject, at: At, found: unknown): never {
  fail('blocked', subject, at, `cannot append to ${showKind(found)}. Point the lens at an array.`)
}

export function missing(subject: Subject, at: At, found: unknown): never {
  const problem = `a required value is missing; the lens stopped at ${showKind(found)}.`
  fail('missing', subject, at, `${problem} Supply the value, or drop required().`)
}

export function ambiguousNumber(subject: Subject, at: At): never {
  const problem = 'the parent is absent, and this number could be an id or a position.'
  fail(
    'ambiguous',
    subject,
    at,
    `${problem} Use a string for an object, or index() or parsePath(text, { arrays: true }) for an array.`,
  )
}

export function ambiguousSpelling(subject: Subject, at: At): never {
  fail('ambiguous', subject, at, 'an object has several spellings of this key. Give the exact one.')
}

export function tooMuchPadding(subject: Subject, at: At): never {
  fail('limit', subject, at, `this would pad an array by over ${MAX_PADDING} slots. Keep ids in an object.`)
}

export function tooDeep(subject: Subject, at: At): never {
  fail('limit', subject, at, `nested over ${MAX_DEPTH} levels deep. Look for a cycle, or flatten the data.`)
}

/** A schema's own messages may quote the value, so they stay in `issues`. */
export function invalid(subject: Subject, at: At, found: unknown, issues: readonly SchemaIssue[]): never {
  fail('invalid', subject, at, `the schema rejects ${showKind(found)}. See the error's issues.`, { issues })
}
