import { equal } from '../containers/equal.js'
import { wrongArgument } from '../errors/arguments.js'
import { invalid } from '../errors/failures.js'
import type { SchemaIssue } from '../errors/path-error.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import { GONE, MISS } from '../symbols.js'
import type { Built, Context } from '../types/context.js'
import { DEFER } from '../walk/mode.js'
import { keysSoFar, removal, type Walker } from '../walk/walk.js'

interface Verdict {
  readonly value?: unknown
  readonly issues?: readonly SchemaIssue[] | undefined
}

/** The part of the Standard Schema interface that is used. */
export interface Schema {
  readonly '~standard': { readonly validate: (value: unknown) => Verdict | PromiseLike<Verdict> }
}

/** A Standard Schema, with the types that it declares. */
interface TypedSchema<Input, Output> {
  readonly '~standard': {
    readonly version?: number
    readonly vendor?: string
    readonly validate: (value: never) => unknown
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

export interface CheckedStep extends BaseStep<'checked'> {
  readonly schema: Schema
}

export function checkSchema(schema: unknown): Schema {
  if (typeof (schema as Partial<Schema> | undefined)?.['~standard']?.validate === 'function')
    return schema as Schema
  return wrongArgument('checked', 'the schema', 'a Standard Schema, as Zod and Valibot make', schema)
}

/** Validates `next`, the replacement for `current`. */
export function validate(schema: Schema, next: unknown, current: unknown): Verdict {
  const verdict = schema['~standard'].validate(next)
  if ('then' in verdict) {
    // Nobody awaits it, and a rejection must not bring the process down.
    verdict.then(undefined, () => {})
    throw new TypeError('checked: the schema must be synchronous, but it returned a promise')
  }
  // Schemas copy what they accept, which would turn a write that changes nothing into a change.
  return !verdict.issues && Object.is(next, current) && equal(verdict.value, next) ? { value: next } : verdict
}

function linkChecked(schema: Schema, rest: Walker): Walker {
  return {
    read: (value, walk, depth, into) => rest.read(value, walk, depth, into),
    write(value, walk, depth, mode) {
      const next = rest.write(value, walk, depth, mode & ~DEFER)
      if (next === MISS) return MISS
      if (next === GONE) return removal(value, walk, depth, mode)
      const verdict = validate(schema, next, value)
      return verdict.issues ? invalid(walk.lens, keysSoFar(walk, depth), next, verdict.issues) : verdict.value
    },
  }
}

/**
 * Validates what is written here with a Standard Schema and stores the schema's output. Reads are not checked.
 *
 * @example
 * set({ age: 1 }, path('age').to(checked(z.number().min(0))), -1) // throws `invalid`, with `issues`
 */
export function checked<Input, Output, C extends Context = []>(
  schema: TypedSchema<Input, Output>,
): Built<C, [['checked', Input, Output]]>
export function checked(schema: unknown): unknown {
  return lensOf({
    kind: 'checked',
    schema: checkSchema(schema),
    captures: [schema],
    link: rest => linkChecked(schema as Schema, rest),
    print: () => 'checked(…)',
  })
}
